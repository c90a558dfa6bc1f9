package org.parabb.cuts.implied;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.view.Work;

/**
 * Looks for a heavy clique through a given vertex of a {@link SupportGraph}.
 *
 * <p>The search is Bron and Kerbosch's with pivoting: a maximal clique holds the pivot or a vertex
 * that is not adjacent to it, so only those are branched on. A branch ends when its clique and all
 * its candidates together are no heavier than the best clique known, which starts as the greedy
 * one. The number of branches is limited, so that no vertex takes the others' share of work. A
 * vertex that is proved to lie in no heavy clique leaves the graph.
 */
final class HeavyCliqueSearch {
  /** An improvement smaller than this is rounding noise, or not worth the branches. */
  private static final double LEAST_GAIN = 1e-4;

  private final SupportGraph graph;
  private final Work work;
  private final long[] alive;

  /** The candidates at each depth of the search. */
  private final List<long[]> levels = new ArrayList<>();

  private final IntArrayList current = new IntArrayList();
  private final IntArrayList best = new IntArrayList();
  private double bestWeight;
  private int branchesLeft;

  HeavyCliqueSearch(SupportGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
    alive = new long[graph.wordCount()];
    Arrays.fill(alive, -1L);
  }

  /**
   * Returns the vertices of a clique that holds {@code seed} and weighs more than {@code
   * leastWeight}, or an empty list. The list is valid until the next call.
   */
  IntArrayList find(int seed, double leastWeight, int mostBranches) {
    best.clear();
    bestWeight = leastWeight;
    growGreedily(seed);
    branchesLeft = mostBranches;
    start(seed);
    branch(0, graph.weight(seed));
    if (best.isEmpty() && branchesLeft > 0) {
      alive[seed >> 6] &= ~(1L << seed);
    }
    return best;
  }

  private long[] start(int seed) {
    current.clear();
    current.add(seed);
    return intersect(alive, seed, level(0));
  }

  /** Adds the heaviest candidate until none is left. */
  private void growGreedily(int seed) {
    long[] candidates = start(seed);
    double weight = graph.weight(seed);
    for (int word = 0; word < candidates.length; word++) {
      while (candidates[word] != 0) {
        int vertex = word << 6 | Long.numberOfTrailingZeros(candidates[word]);
        current.add(vertex);
        weight += graph.weight(vertex);
        intersect(candidates, vertex, candidates);
      }
    }
    offer(weight);
  }

  private void branch(int depth, double weight) {
    long[] candidates = level(depth);
    double reach = weight + weightOf(candidates);
    if (reach <= bestWeight + LEAST_GAIN) {
      return;
    }
    int pivot = choosePivot(candidates);
    if (pivot < 0) {
      offer(weight);
      return;
    }
    long[] spared = graph.neighbours(pivot);
    for (int word = 0; word < candidates.length; word++) {
      for (long bits = candidates[word] & ~spared[word]; bits != 0; bits &= bits - 1) {
        if (reach <= bestWeight + LEAST_GAIN || --branchesLeft <= 0) {
          return;
        }
        int vertex = word << 6 | Long.numberOfTrailingZeros(bits);
        intersect(candidates, vertex, level(depth + 1));
        current.add(vertex);
        branch(depth + 1, weight + graph.weight(vertex));
        current.popInt();
        candidates[word] &= ~(1L << vertex);
        reach -= graph.weight(vertex);
      }
    }
  }

  /** Returns the candidate that is adjacent to most others, or -1 if there is no candidate. */
  private int choosePivot(long[] candidates) {
    int pivot = -1;
    int mostNeighbours = -1;
    for (int word = 0; word < candidates.length; word++) {
      for (long bits = candidates[word]; bits != 0; bits &= bits - 1) {
        int vertex = word << 6 | Long.numberOfTrailingZeros(bits);
        long[] neighbours = graph.neighbours(vertex);
        int count = 0;
        for (int other = 0; other < candidates.length; other++) {
          count += Long.bitCount(candidates[other] & neighbours[other]);
        }
        if (count > mostNeighbours) {
          mostNeighbours = count;
          pivot = vertex;
        }
        work.add(6L + candidates.length);
      }
    }
    return pivot;
  }

  private double weightOf(long[] vertices) {
    double sum = 0;
    int count = 0;
    for (int word = 0; word < vertices.length; word++) {
      for (long bits = vertices[word]; bits != 0; bits &= bits - 1) {
        sum += graph.weight(word << 6 | Long.numberOfTrailingZeros(bits));
        count++;
      }
    }
    work.add(20 + 2L * (count + vertices.length));
    return sum;
  }

  private long[] intersect(long[] vertices, int vertex, long[] result) {
    long[] neighbours = graph.neighbours(vertex);
    for (int word = 0; word < result.length; word++) {
      result[word] = vertices[word] & neighbours[word];
    }
    work.add(10L + result.length);
    return result;
  }

  private void offer(double weight) {
    if (weight > bestWeight) {
      bestWeight = weight;
      best.clear();
      best.addAll(current);
    }
  }

  private long[] level(int depth) {
    if (depth == levels.size()) {
      levels.add(new long[alive.length]);
    }
    return levels.get(depth);
  }
}
