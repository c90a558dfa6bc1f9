package org.parabb.parallel.balance;

import java.util.Arrays;

/**
 * Stage 2, for nodes: a node is critical if its predicted load lies more than three median absolute
 * deviations above the median. Unlike a mean and a variance, these ignore the few huge dives.
 */
final class CriticalNodes {
  /** The work for each load, which is sorted twice. */
  static final int TICKS_PER_LOAD = 120;

  private static final double DEVIATIONS = 3;

  private CriticalNodes() {}

  /** Returns the load beyond which a node is critical among these. */
  static double threshold(double[] loads) {
    double[] values = loads.clone();
    double median = median(values);
    for (int index = 0; index < values.length; index++) {
      values[index] = Math.abs(values[index] - median);
    }
    return median + DEVIATIONS * median(values);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }
}
