package org.parabb.conflict.analysis;

import it.unimi.dsi.fastutil.objects.ObjectArraySet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Explainer;
import org.parabb.conflict.domain.Premises;
import org.parabb.conflict.domain.Trail;
import org.parabb.conflict.graph.DirectedView;

/**
 * The implication graph, as a read-only view of a domain's trail. Each bound change is a vertex,
 * and the {@link #sink} after them is the failure. The edges into a vertex come from the premises
 * that explain it, so the trail's order is a topological one.
 *
 * <p>Nothing is copied: a vertex is a cached name for a trail position, and the edges into it are
 * found by asking its propagator. They explain only as much of its bound as has been {@linkplain
 * Vertex#needed asked} of it, and an edge's weight is the bound that it needs of its source.
 * Queries against the edges' direction explain the whole trail, and are slow.
 */
final class ImplicationGraph extends DirectedView<ImplicationGraph.Vertex, ImplicationGraph.Edge> {
  /** A position on the trail. */
  static final class Vertex {
    static final double NOT_NEEDED = Double.NEGATIVE_INFINITY;

    final int position;

    /** The bound that the analysis relies on, which may be weaker than the change's own. */
    double needed = NOT_NEEDED;

    /** Whether the analysis holds it in its cut. */
    boolean isInCut;

    private Vertex(int position) {
      this.position = position;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Vertex vertex && vertex.position == position;
    }

    @Override
    public int hashCode() {
      return position;
    }
  }

  /** Says that {@code target} relies on the side of {@code source} having {@code bound}. */
  record Edge(Vertex source, Vertex target, double bound) {}

  private final Domain domain;
  private final Trail trail;
  private final Premises premises;
  private final List<Vertex> vertices = new ArrayList<>();
  private @Nullable Proof violated;

  ImplicationGraph(Domain domain) {
    this.domain = domain;
    trail = domain.trail();
    premises = new Premises(domain, position -> vertex(position).needed != Vertex.NOT_NEEDED);
  }

  /** Returns the vertex of the failure: a proof's violation or, given none, the domain's own. */
  Vertex sink(@Nullable Proof violatedProof) {
    violated = violatedProof;
    return vertex(trail.size());
  }

  Vertex vertex(int position) {
    while (vertices.size() <= position) {
      vertices.add(new Vertex(vertices.size()));
    }
    return vertices.get(position);
  }

  @Override
  public Set<Edge> incomingEdgesOf(Vertex target) {
    premises.clear();
    if (target.position < trail.size()) {
      if (domain.isExplained(target.position)) {
        boolean isWhole = target.needed == Vertex.NOT_NEEDED;
        double bound = isWhole ? trail.newBound(target.position) : target.needed;
        domain.explain(target.position, bound, premises);
      }
    } else if (violated != null) {
      violated.explain(Explainer.FAILURE, 0, trail.size(), premises);
    } else if (domain.isFailureExplained()) {
      domain.explainFailure(premises);
    }
    Edge[] edges = new Edge[premises.size()];
    for (int k = 0; k < edges.length; k++) {
      edges[k] = new Edge(vertex(premises.position(k)), target, premises.bound(k));
    }
    domain.work().add(60 + 30L * edges.length);
    return new ObjectArraySet<>(edges);
  }

  @Override
  public Vertex getEdgeSource(Edge edge) {
    return edge.source();
  }

  @Override
  public Vertex getEdgeTarget(Edge edge) {
    return edge.target();
  }

  @Override
  public double getEdgeWeight(Edge edge) {
    return edge.bound();
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedMultigraph().asWeighted().asUnmodifiable();
  }

  @Override
  public Set<Vertex> vertexSet() {
    vertex(trail.size());
    return Collections.unmodifiableSet(new LinkedHashSet<>(vertices.subList(0, trail.size() + 1)));
  }

  @Override
  public boolean containsVertex(Vertex vertex) {
    return vertex.position <= trail.size();
  }

  @Override
  public Set<Edge> edgeSet() {
    Set<Edge> edges = new LinkedHashSet<>();
    for (Vertex target : vertexSet()) {
      edges.addAll(incomingEdgesOf(target));
    }
    return edges;
  }

  @Override
  public boolean containsEdge(Edge edge) {
    return containsVertex(edge.target()) && incomingEdgesOf(edge.target()).contains(edge);
  }

  @Override
  public Set<Edge> outgoingEdgesOf(Vertex source) {
    return leaving(source, edgeSet());
  }
}
