package org.parabb.parallel.balance;

import java.util.Arrays;

/**
 * Gradient boosting for squared error: a sum of shallow regression trees, each fitted to what those
 * before it left unexplained. Splits are chosen from histograms over equal bins, the first of equal
 * splits winning, so a fit costs O(trees x depth x n x d) and uses no random numbers.
 *
 * <p>A tree is complete and stored as a heap: node k has the children 2k and 2k + 1. A node that is
 * not worth splitting sends everything left.
 */
final class BoostedTrees {
  private static final int TREES = 16;
  private static final int DEPTH = 3;
  private static final int LEAVES = 1 << DEPTH;
  private static final int BINS = 16;
  private static final double LEARNING_RATE = 0.25;

  /** Loads are noisy, and a smaller leaf would learn the noise. */
  private static final int SMALLEST_LEAF = 8;

  /** The work of a prediction. */
  static final int TICKS = 60 + 4 * TREES * DEPTH;

  private record Split(int feature, int lastLeftBin) {
    static final Split NONE = new Split(0, BINS);

    int childOf(int node, int[] bins) {
      return bins[feature] <= lastLeftBin ? 2 * node : 2 * node + 1;
    }
  }

  private final double[] lowest;
  private final double[] highest;
  private final Split[][] splits = new Split[TREES][LEAVES];
  private final double[][] leafValues = new double[TREES][LEAVES];

  BoostedTrees(double[][] rows, double[] targets) {
    lowest = rows[0].clone();
    highest = rows[0].clone();
    for (double[] row : rows) {
      for (int feature = 0; feature < row.length; feature++) {
        lowest[feature] = Math.min(lowest[feature], row[feature]);
        highest[feature] = Math.max(highest[feature], row[feature]);
      }
    }
    int[][] bins = new int[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      bins[row] = binsOf(rows[row]);
    }
    double[] residuals = targets.clone();
    for (int tree = 0; tree < TREES; tree++) {
      grow(tree, bins, residuals);
    }
  }

  static long fitTicks(int rows, int width) {
    return (long) TREES * width * (3L * DEPTH * rows + 8L * LEAVES * BINS);
  }

  double predict(double[] features) {
    int[] bins = binsOf(features);
    double sum = 0;
    for (int tree = 0; tree < TREES; tree++) {
      int node = 1;
      while (node < LEAVES) {
        node = splits[tree][node].childOf(node, bins);
      }
      sum += leafValues[tree][node - LEAVES];
    }
    return sum;
  }

  private int[] binsOf(double[] features) {
    int[] bins = new int[features.length];
    for (int feature = 0; feature < bins.length; feature++) {
      double range = highest[feature] - lowest[feature];
      double position = range > 0 ? (features[feature] - lowest[feature]) / range : 0;
      bins[feature] = Math.max(0, Math.min(BINS - 1, (int) (BINS * position)));
    }
    return bins;
  }

  /** Fits one tree, and takes its predictions off the residuals. */
  private void grow(int tree, int[][] bins, double[] residuals) {
    int[] nodeOf = new int[bins.length];
    Arrays.fill(nodeOf, 1);
    for (int node = 1; node < LEAVES; node++) {
      Split split = bestSplit(node, nodeOf, bins, residuals);
      splits[tree][node] = split;
      for (int row = 0; row < bins.length; row++) {
        if (nodeOf[row] == node) {
          nodeOf[row] = split.childOf(node, bins[row]);
        }
      }
    }
    int[] counts = new int[LEAVES];
    for (int node : nodeOf) {
      counts[node - LEAVES]++;
    }
    for (int row = 0; row < bins.length; row++) {
      int leaf = nodeOf[row] - LEAVES;
      leafValues[tree][leaf] += LEARNING_RATE * residuals[row] / counts[leaf];
    }
    for (int row = 0; row < bins.length; row++) {
      residuals[row] -= leafValues[tree][nodeOf[row] - LEAVES];
    }
  }

  /** Returns the split of a node's rows that lowers their squared error most. */
  private Split bestSplit(int node, int[] nodeOf, int[][] bins, double[] residuals) {
    int width = lowest.length;
    double[] sums = new double[width * BINS];
    int[] counts = new int[width * BINS];
    double sum = 0;
    int count = 0;
    for (int row = 0; row < bins.length; row++) {
      if (nodeOf[row] == node) {
        sum += residuals[row];
        count++;
        for (int feature = 0; feature < width; feature++) {
          sums[feature * BINS + bins[row][feature]] += residuals[row];
          counts[feature * BINS + bins[row][feature]]++;
        }
      }
    }
    Split best = Split.NONE;
    double bestScore = sum * sum / Math.max(1, count);
    for (int feature = 0; feature < width; feature++) {
      double leftSum = 0;
      int left = 0;
      for (int bin = 0; bin < BINS && count - left >= SMALLEST_LEAF; bin++) {
        leftSum += sums[feature * BINS + bin];
        left += counts[feature * BINS + bin];
        if (Math.min(left, count - left) >= SMALLEST_LEAF) {
          double rightSum = sum - leftSum;
          double score = leftSum * leftSum / left + rightSum * rightSum / (count - left);
          if (score > bestScore) {
            bestScore = score;
            best = new Split(feature, bin);
          }
        }
      }
    }
    return best;
  }
}
