package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/**
 * The superadditive lifting function of covers with a continuous part. Given an excess e and
 * weights above it, let M[i] be the sum of the i largest. The function rises with slope one on each
 * interval from M[i] - e to M[i], where it reaches i e, and beyond the last; it is flat in between.
 */
final class Staircase {
  private double[] weights = new double[0];
  private double[] sums = new double[1];
  private int count;
  private double excess;

  void reset(double newExcess) {
    excess = newExcess;
    count = 0;
  }

  /** Adds a weight that exceeds the excess. */
  void add(double weight) {
    weights = DoubleArrays.grow(weights, count + 1);
    weights[count++] = weight;
  }

  /** Ends the adding of weights. */
  void build() {
    DoubleArrays.quickSort(weights, 0, count);
    sums = DoubleArrays.grow(sums, count + 1);
    for (int step = 0; step < count; step++) {
      sums[step + 1] = sums[step] + weight(step);
    }
  }

  int count() {
    return count;
  }

  /** Returns M[step + 1] - M[step]. */
  private double weight(int step) {
    return weights[count - 1 - step];
  }

  /** Returns M[step]. */
  double sum(int step) {
    return sums[step];
  }

  /** Returns the last step whose rise begins below {@code weight}. */
  int step(double weight) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (sums[middle] - excess < weight) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  double valueAt(double weight) {
    int step = step(weight);
    double beyond = weight - sums[step];
    return step * excess + (beyond < 0 || step == count ? beyond : 0);
  }
}
