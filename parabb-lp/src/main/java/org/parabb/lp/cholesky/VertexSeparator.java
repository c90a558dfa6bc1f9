package org.parabb.lp.cholesky;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.parabb.model.core.WorkCounter;

/**
 * A split of a graph into two shores, 0 and 1, and a separator, with no edge between the shores.
 *
 * <p>It is refined after Fiduccia and Mattheyses, as Ashcraft and Liu adapted them: a node of the
 * separator moves to one shore, and its neighbours on the other take its place. A pass makes the
 * best such moves towards one shore, even at a loss, and then returns to the best split that it
 * saw.
 */
final class VertexSeparator {
  /** The part of the nodes that are on neither shore. */
  static final byte SEPARATOR = 2;

  /** No move takes a shore beyond this share of the graph. */
  private static final double LARGEST_SHORE = 0.7;

  private static final int MOST_PASSES = 12;
  private static final int FEWEST_FRUITLESS_MOVES = 30;

  /** The shore of each node, or {@link #SEPARATOR}. */
  final byte[] parts;

  private final WeightedGraph graph;
  private final WorkCounter work;
  private final int[] partWeights = new int[SEPARATOR + 1];

  /** For a node of the separator, by how much its move in this pass would make that heavier. */
  private final int[] losses;

  /** Losses with their nodes in the lower half. An entry is stale once its loss has changed. */
  private final LongHeapPriorityQueue moves = new LongHeapPriorityQueue();

  /**
   * The nodes that have moved since the best split; a node that left the far shore is complemented.
   */
  private final IntArrayList journal = new IntArrayList();

  private VertexSeparator(WeightedGraph graph, byte[] parts, WorkCounter work) {
    this.graph = graph;
    this.parts = parts;
    this.work = work;
    losses = new int[graph.size()];
    for (int node = 0; node < parts.length; node++) {
      partWeights[parts[node]] += graph.weights[node];
    }
    work.add(5L * parts.length);
  }

  /** Grows one shore from a node, breadth first, until it weighs as much as the other. */
  static VertexSeparator grownFrom(int seed, WeightedGraph graph, WorkCounter work) {
    VertexSeparator split = new VertexSeparator(graph, new byte[graph.size()], work);
    IntArrayList border = new IntArrayList();
    int unseen = seed;
    for (int next = 0; split.partWeights[1] < split.partWeights[0]; next++) {
      if (next == border.size()) {
        while (split.parts[unseen] != 0) {
          unseen = (unseen + 1) % graph.size();
        }
        border.add(unseen);
      }
      int node = border.getInt(next);
      split.assign(node, 1);
      for (int edge = graph.starts[node]; edge < graph.starts[node + 1]; edge++) {
        if (split.parts[graph.neighbours[edge]] == 0) {
          split.assign(graph.neighbours[edge], SEPARATOR);
          border.add(graph.neighbours[edge]);
        }
      }
      work.add(10 + 2L * graph.degree(node));
    }
    return split.refined();
  }

  /** Returns the same split of the graph that this one was contracted from, refined there. */
  VertexSeparator projectedOn(WeightedGraph finer, int[] nodeOf) {
    byte[] finerParts = new byte[finer.size()];
    for (int node = 0; node < finerParts.length; node++) {
      finerParts[node] = parts[nodeOf[node]];
    }
    return new VertexSeparator(finer, finerParts, work).refined();
  }

  /** Returns the separator's weight over the product of the shores', which favours even ones. */
  double cost() {
    return (partWeights[SEPARATOR] + 1.0) / ((partWeights[0] + 1.0) * (partWeights[1] + 1.0));
  }

  int weightOf(int part) {
    return partWeights[part];
  }

  private VertexSeparator refined() {
    int shore = partWeights[0] < partWeights[1] ? 0 : 1;
    int fruitless = 0;
    for (int pass = 0; pass < MOST_PASSES && fruitless < 2; pass++) {
      fruitless = moveTowards(shore) ? 0 : fruitless + 1;
      shore = 1 - shore;
    }
    return this;
  }

  /** Makes one pass, and returns whether the split has gained by it. */
  private boolean moveTowards(int shore) {
    moves.clear();
    for (int node = 0; node < parts.length; node++) {
      if (parts[node] == SEPARATOR) {
        measure(node, 1 - shore);
      }
    }
    work.add(parts.length);
    int patience = Math.max(FEWEST_FRUITLESS_MOVES, moves.size());
    double first = cost();
    double best = first;
    int fruitless = 0;
    while (!moves.isEmpty() && fruitless < patience) {
      long move = moves.dequeueLong();
      int node = (int) move;
      work.add(25);
      if (parts[node] == SEPARATOR
          && losses[node] == move >> Integer.SIZE
          && partWeights[shore] + graph.weights[node] <= LARGEST_SHORE * graph.totalWeight) {
        move(node, shore);
        fruitless++;
        if (cost() < best) {
          best = cost();
          fruitless = 0;
          journal.clear();
        }
      }
    }
    while (!journal.isEmpty()) {
      int entry = journal.popInt();
      assign(entry < 0 ? ~entry : entry, entry < 0 ? 1 - shore : SEPARATOR);
    }
    return best < first;
  }

  private void move(int node, int shore) {
    assign(node, shore);
    journal.add(node);
    for (int edge = graph.starts[node]; edge < graph.starts[node + 1]; edge++) {
      if (parts[graph.neighbours[edge]] == 1 - shore) {
        pullIn(graph.neighbours[edge], 1 - shore);
      }
    }
    work.add(2L * graph.degree(node));
  }

  private void pullIn(int node, int farShore) {
    assign(node, SEPARATOR);
    journal.add(~node);
    for (int edge = graph.starts[node]; edge < graph.starts[node + 1]; edge++) {
      int other = graph.neighbours[edge];
      if (parts[other] == SEPARATOR) {
        offer(other, losses[other] - graph.weights[node]);
      }
    }
    measure(node, farShore);
  }

  private void measure(int node, int farShore) {
    int loss = -graph.weights[node];
    for (int edge = graph.starts[node]; edge < graph.starts[node + 1]; edge++) {
      int other = graph.neighbours[edge];
      loss += parts[other] == farShore ? graph.weights[other] : 0;
    }
    work.add(4L * graph.degree(node));
    offer(node, loss);
  }

  private void offer(int node, int loss) {
    losses[node] = loss;
    moves.enqueue((long) loss << Integer.SIZE | node);
    work.add(12);
  }

  private void assign(int node, int part) {
    partWeights[parts[node]] -= graph.weights[node];
    partWeights[part] += graph.weights[node];
    parts[node] = (byte) part;
  }
}
