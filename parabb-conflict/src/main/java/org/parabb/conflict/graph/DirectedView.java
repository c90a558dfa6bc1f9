package org.parabb.conflict.graph;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.graph.AbstractGraph;
import org.jspecify.annotations.Nullable;

/**
 * A directed JGraphT graph over data that lives elsewhere. It refuses all changes, and derives the
 * other queries from the edges into and out of a vertex.
 *
 * @param <V> the vertices
 * @param <E> the edges
 */
public abstract class DirectedView<V, E> extends AbstractGraph<V, E> {
  @Override
  public final Set<E> edgesOf(V vertex) {
    Set<E> edges = new LinkedHashSet<>(outgoingEdgesOf(vertex));
    edges.addAll(incomingEdgesOf(vertex));
    return edges;
  }

  @Override
  public final @Nullable Set<E> getAllEdges(V source, V target) {
    return containsVertex(source) && containsVertex(target)
        ? leaving(source, incomingEdgesOf(target))
        : null;
  }

  @Override
  public final @Nullable E getEdge(V source, V target) {
    Set<E> edges = getAllEdges(source, target);
    return edges == null || edges.isEmpty() ? null : edges.iterator().next();
  }

  /** Returns those of some edges that start at a vertex. */
  protected final Set<E> leaving(V source, Set<E> edges) {
    Set<E> selected = new LinkedHashSet<>(edges);
    selected.removeIf(edge -> !getEdgeSource(edge).equals(source));
    return selected;
  }

  @Override
  public final int inDegreeOf(V vertex) {
    return incomingEdgesOf(vertex).size();
  }

  @Override
  public final int outDegreeOf(V vertex) {
    return outgoingEdgesOf(vertex).size();
  }

  @Override
  public final int degreeOf(V vertex) {
    return inDegreeOf(vertex) + outDegreeOf(vertex);
  }

  @Override
  public final @Nullable Supplier<V> getVertexSupplier() {
    return null;
  }

  @Override
  public final @Nullable Supplier<E> getEdgeSupplier() {
    return null;
  }

  @Override
  public final V addVertex() {
    throw readOnly();
  }

  @Override
  public final boolean addVertex(V vertex) {
    throw readOnly();
  }

  @Override
  public final boolean removeVertex(V vertex) {
    throw readOnly();
  }

  @Override
  public final E addEdge(V source, V target) {
    throw readOnly();
  }

  @Override
  public final boolean addEdge(V source, V target, E edge) {
    throw readOnly();
  }

  @Override
  public final E removeEdge(V source, V target) {
    throw readOnly();
  }

  @Override
  public final boolean removeEdge(E edge) {
    throw readOnly();
  }

  @Override
  public final void setEdgeWeight(E edge, double weight) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("the graph is a view; change the data behind it");
  }
}
