package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterators;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jgrapht.GraphType;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultGraphType;
import org.parabb.conflict.graph.DirectedView;

/**
 * A read-only JGraphT view of a directed graph that is given as arrays of its arcs' ends. An edge
 * is its index in those, and only the vertices with an arc belong to the graph.
 */
final class ArcListGraph extends DirectedView<Integer, Integer> {
  private final int[] tails;
  private final int[] heads;
  private final int[] outStarts;
  private final int[] outArcs;
  private final int[] inStarts;
  private final int[] inArcs;
  private final int[] vertices;

  ArcListGraph(int vertexLimit, int[] tails, int[] heads) {
    this.tails = tails;
    this.heads = heads;
    outStarts = Buckets.starts(tails, tails.length, vertexLimit);
    outArcs = Buckets.order(tails, outStarts);
    inStarts = Buckets.starts(heads, heads.length, vertexLimit);
    inArcs = Buckets.order(heads, inStarts);
    IntArrayList used = new IntArrayList();
    for (int vertex = 0; vertex < vertexLimit; vertex++) {
      if (outStarts[vertex] < outStarts[vertex + 1] || inStarts[vertex] < inStarts[vertex + 1]) {
        used.add(vertex);
      }
    }
    vertices = used.toIntArray();
  }

  /** Returns the vertices below {@code limit} of each strong component, ascending. */
  List<int[]> strongComponents(int limit) {
    List<int[]> components = new ArrayList<>();
    IntArrayList members = new IntArrayList();
    // Kosaraju's search, because Gabow's recurses and a long path would overflow the stack.
    for (Set<Integer> component :
        new KosarajuStrongConnectivityInspector<>(this).stronglyConnectedSets()) {
      members.clear();
      for (int vertex : component) {
        if (vertex < limit) {
          members.add(vertex);
        }
      }
      int[] sorted = members.toIntArray();
      Arrays.sort(sorted);
      components.add(sorted);
    }
    return components;
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedPseudograph().asUnmodifiable();
  }

  @Override
  public Set<Integer> vertexSet() {
    return new Slice(vertices, 0, vertices.length);
  }

  @Override
  public Set<Integer> edgeSet() {
    return new Slice(outArcs, 0, outArcs.length);
  }

  @Override
  public boolean containsVertex(Integer vertex) {
    return Arrays.binarySearch(vertices, vertex) >= 0;
  }

  @Override
  public boolean containsEdge(Integer arc) {
    return arc >= 0 && arc < tails.length;
  }

  @Override
  public Integer getEdgeSource(Integer arc) {
    return tails[arc];
  }

  @Override
  public Integer getEdgeTarget(Integer arc) {
    return heads[arc];
  }

  @Override
  public double getEdgeWeight(Integer arc) {
    return DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer vertex) {
    return new Slice(outArcs, outStarts[vertex], outStarts[vertex + 1]);
  }

  @Override
  public Set<Integer> incomingEdgesOf(Integer vertex) {
    return new Slice(inArcs, inStarts[vertex], inStarts[vertex + 1]);
  }

  /** A range of an array whose elements differ. */
  private static final class Slice extends AbstractSet<Integer> {
    private final int[] elements;
    private final int from;
    private final int to;

    Slice(int[] elements, int from, int to) {
      this.elements = elements;
      this.from = from;
      this.to = to;
    }

    @Override
    public int size() {
      return to - from;
    }

    @Override
    public Iterator<Integer> iterator() {
      return IntIterators.wrap(elements, from, to - from);
    }
  }
}
