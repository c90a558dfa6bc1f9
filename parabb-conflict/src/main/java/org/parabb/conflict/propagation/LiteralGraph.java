package org.parabb.conflict.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.graph.DirectedView;

/**
 * The binary implication graph of some cliques, in memory that is linear in their size. Immutable.
 */
final class LiteralGraph extends DirectedView<Bound, Implication> {
  private final Map<Bound, List<Clique>> cliquesOf = new LinkedHashMap<>();

  LiteralGraph(List<Clique> cliques) {
    for (Clique clique : cliques) {
      for (Bound literal : clique.literals()) {
        cliquesOf.computeIfAbsent(literal, absent -> new ArrayList<>()).add(clique);
        cliquesOf.computeIfAbsent(negation(literal), absent -> new ArrayList<>());
      }
    }
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedSimple().asUnmodifiable();
  }

  @Override
  public Set<Bound> vertexSet() {
    return Collections.unmodifiableSet(cliquesOf.keySet());
  }

  @Override
  public boolean containsVertex(Bound literal) {
    return cliquesOf.containsKey(literal);
  }

  @Override
  public Set<Implication> edgeSet() {
    Set<Implication> edges = new LinkedHashSet<>();
    cliquesOf.keySet().forEach(literal -> edges.addAll(outgoingEdgesOf(literal)));
    return Collections.unmodifiableSet(edges);
  }

  @Override
  public boolean containsEdge(@Nullable Implication edge) {
    return edge != null && containsEdge(edge.premise(), edge.conclusion());
  }

  @Override
  public Set<Implication> outgoingEdgesOf(Bound literal) {
    assertVertexExist(literal);
    return forNeighbours(literal, other -> new Implication(literal, negation(other)));
  }

  @Override
  public Set<Implication> incomingEdgesOf(Bound literal) {
    assertVertexExist(literal);
    return forNeighbours(negation(literal), other -> new Implication(other, literal));
  }

  @Override
  public Bound getEdgeSource(Implication edge) {
    return edge.premise();
  }

  @Override
  public Bound getEdgeTarget(Implication edge) {
    return edge.conclusion();
  }

  @Override
  public double getEdgeWeight(Implication edge) {
    return DEFAULT_EDGE_WEIGHT;
  }

  private Set<Implication> forNeighbours(Bound literal, Function<Bound, Implication> edge) {
    Set<Implication> edges = new LinkedHashSet<>();
    for (Clique clique : cliquesOf.getOrDefault(literal, List.of())) {
      for (Bound other : clique.literals()) {
        if (!other.equals(literal)) {
          edges.add(edge.apply(other));
        }
      }
    }
    return Collections.unmodifiableSet(edges);
  }

  private static Bound negation(Bound literal) {
    return new Bound(literal.variable(), !literal.isUpper(), 1 - literal.value());
  }
}
