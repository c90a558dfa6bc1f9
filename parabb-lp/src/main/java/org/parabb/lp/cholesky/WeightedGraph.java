package org.parabb.lp.cholesky;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** An undirected graph whose nodes and edges stand for so many of a finer one's. Immutable. */
final class WeightedGraph {
  static final int NONE = -1;

  /** Each node's neighbours begin here, in the two arrays below. */
  final int[] starts;

  final int[] neighbours;
  private final int[] edgeWeights;
  final int[] weights;
  final int totalWeight;

  /** A graph of about half the size, and its node for each of the finer one's. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  record Coarser(WeightedGraph graph, int[] nodeOf) {}

  private WeightedGraph(int[] starts, int[] neighbours, int[] edgeWeights, int[] weights) {
    this.starts = starts;
    this.neighbours = neighbours;
    this.edgeWeights = edgeWeights;
    this.weights = weights;
    totalWeight = Arrays.stream(weights).sum();
  }

  /**
   * Returns the subgraph on some nodes, numbered by their places in the list.
   *
   * @param places scratch space for all nodes, which holds {@link #NONE} before and after
   */
  static WeightedGraph induced(int[][] graph, int[] nodes, int[] places, WorkCounter work) {
    for (int place = 0; place < nodes.length; place++) {
      places[nodes[place]] = place;
    }
    int[] starts = new int[nodes.length + 1];
    IntArrayList neighbours = new IntArrayList();
    for (int place = 0; place < nodes.length; place++) {
      for (int neighbour : graph[nodes[place]]) {
        if (places[neighbour] != NONE) {
          neighbours.add(places[neighbour]);
        }
      }
      starts[place + 1] = neighbours.size();
      work.add(15 + 4L * graph[nodes[place]].length);
    }
    for (int node : nodes) {
      places[node] = NONE;
    }
    return new WeightedGraph(
        starts, neighbours.toIntArray(), ones(neighbours.size()), ones(nodes.length));
  }

  private static int[] ones(int count) {
    int[] ones = new int[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  int size() {
    return weights.length;
  }

  int degree(int node) {
    return starts[node + 1] - starts[node];
  }

  /** Contracts a matching of heavy edges, into nodes that weigh at most {@code heaviest}. */
  Coarser coarsen(int heaviest, RandomStream random, WorkCounter work) {
    int[] mates = match(heaviest, random);
    int[] nodeOf = new int[size()];
    int count = 0;
    for (int node = 0; node < size(); node++) {
      nodeOf[node] = mates[node] < node ? nodeOf[mates[node]] : count++;
    }
    work.add(50L * size() + 8L * neighbours.length);
    return new Coarser(contract(mates, nodeOf, count), nodeOf);
  }

  /** Returns each node's mate, which is itself if it has found none. */
  private int[] match(int heaviest, RandomStream random) {
    int[] order = new int[size()];
    Arrays.setAll(order, node -> node);
    random.shuffle(order, order.length);
    int[] mates = new int[size()];
    Arrays.fill(mates, NONE);
    for (int node : order) {
      if (mates[node] == NONE) {
        int mate = bestMate(node, mates, heaviest - weights[node]);
        mates[node] = mate;
        mates[mate] = node;
      }
    }
    return mates;
  }

  private int bestMate(int node, int[] mates, int heaviest) {
    int mate = node;
    int mateEdge = 0;
    for (int edge = starts[node]; edge < starts[node + 1]; edge++) {
      int other = neighbours[edge];
      if (edgeWeights[edge] > mateEdge && mates[other] == NONE && weights[other] <= heaviest) {
        mate = other;
        mateEdge = edgeWeights[edge];
      }
    }
    return mate;
  }

  private WeightedGraph contract(int[] mates, int[] nodeOf, int count) {
    int[] newStarts = new int[count + 1];
    int[] newNeighbours = new int[neighbours.length];
    int[] newEdgeWeights = new int[neighbours.length];
    int[] newWeights = new int[count];
    int[] edgeTo = new int[count];
    Arrays.fill(edgeTo, NONE);
    int edges = 0;
    for (int node = 0; node < size(); node++) {
      int pair = nodeOf[node];
      int members = mates[node] < node ? 0 : mates[node] == node ? 1 : 2;
      for (int member = node; members > 0; members--, member = mates[node]) {
        newWeights[pair] += weights[member];
        for (int edge = starts[member]; edge < starts[member + 1]; edge++) {
          int other = nodeOf[neighbours[edge]];
          if (other == pair) {
            continue;
          }
          if (edgeTo[other] < newStarts[pair]) {
            edgeTo[other] = edges;
            newNeighbours[edges++] = other;
          }
          newEdgeWeights[edgeTo[other]] += edgeWeights[edge];
        }
        newStarts[pair + 1] = edges;
      }
    }
    return new WeightedGraph(
        newStarts,
        Arrays.copyOf(newNeighbours, edges),
        Arrays.copyOf(newEdgeWeights, edges),
        newWeights);
  }
}
