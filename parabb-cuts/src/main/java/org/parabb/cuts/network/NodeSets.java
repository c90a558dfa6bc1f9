package org.parabb.cuts.network;

import java.util.Arrays;

/**
 * A partition of a network's nodes that coarsens as arcs are contracted. Each node has a multiplier
 * such that the contracted arcs cancel in the sum of a set's rows. A set is named by its first
 * node. The smaller set is relabelled, so all contractions together cost n log n.
 */
final class NodeSets {
  /** Two sets whose multipliers would differ by more than this factor stay apart. */
  private static final double LARGEST_RATIO = 1e4;

  private final FlowNetwork network;
  private final int[] sets;
  private final int[] next;
  private final int[] sizes;
  private final double[] multipliers;

  NodeSets(FlowNetwork network, int rowCount) {
    this.network = network;
    sets = new int[rowCount];
    next = new int[rowCount];
    sizes = new int[rowCount];
    multipliers = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      sets[row] = row;
    }
    Arrays.fill(next, FlowNetwork.NONE);
    Arrays.fill(sizes, 1);
    Arrays.fill(multipliers, 1);
  }

  int setOf(int node) {
    return sets[node];
  }

  /** Returns the next node of the same set, or {@link FlowNetwork#NONE}. */
  int next(int node) {
    return next[node];
  }

  double multiplier(int node) {
    return multipliers[node];
  }

  /** Returns an arc's coefficient in the sum of the set at one of its ends. */
  double coefficient(int arc, int end) {
    return multipliers[network.node(arc, end)] * network.coefficient(arc, end);
  }

  /** Joins the sets at an arc's two ends, and returns whether that changed anything. */
  boolean contract(int arc) {
    int keptEnd = sizes[sets[network.node(arc, 0)]] >= sizes[sets[network.node(arc, 1)]] ? 0 : 1;
    int kept = sets[network.node(arc, keptEnd)];
    int joined = sets[network.node(arc, 1 - keptEnd)];
    double factor = -coefficient(arc, keptEnd) / coefficient(arc, 1 - keptEnd);
    double size = Math.abs(factor);
    if (kept == joined || size > LARGEST_RATIO || size * LARGEST_RATIO < 1) {
      return false;
    }
    int last = joined;
    for (int node = joined; node != FlowNetwork.NONE; node = next[node]) {
      sets[node] = kept;
      multipliers[node] *= factor;
      last = node;
    }
    next[last] = next[kept];
    next[kept] = joined;
    sizes[kept] += sizes[joined];
    return true;
  }

  /** Breaks a set up into single nodes again. */
  void dissolve(int set) {
    int node = set;
    while (node != FlowNetwork.NONE) {
      int following = next[node];
      sets[node] = node;
      next[node] = FlowNetwork.NONE;
      sizes[node] = 1;
      multipliers[node] = 1;
      node = following;
    }
  }
}
