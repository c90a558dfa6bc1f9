package org.parabb.lp.cholesky;

/**
 * Dense kernels on a panel, which is an array of columns of equal height, and their costs.
 *
 * <p>Each column is an array of its own and every loop uses one index for all its arrays. That is
 * the form that C2 vectorises, since no lane can then depend on another. Lanes are different rows,
 * so the vector width changes the order of no sum. Four columns make the largest loop body that it
 * still vectorises.
 */
final class Panel {
  /** Multiply-adds in a tick, on long columns. */
  private static final int PRODUCTS_PER_TICK = 6;

  /** The scalar head and tail of the vector loops, for each column read. */
  private static final int TICKS_PER_COLUMN = 3;

  private Panel() {}

  /** Subtracts the first {@code count} columns, times their multipliers, from a range of rows. */
  static void subtract(
      double[][] columns, double[] multipliers, int count, double[] target, int from, int to) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      subtractFour(columns, multipliers, k, target, from, to);
    }
    for (; k < count; k++) {
      subtractOne(columns[k], multipliers[k], target, from, to);
    }
  }

  private static void subtractFour(
      double[][] columns, double[] multipliers, int first, double[] target, int from, int to) {
    double[] column0 = columns[first];
    double[] column1 = columns[first + 1];
    double[] column2 = columns[first + 2];
    double[] column3 = columns[first + 3];
    double times0 = multipliers[first];
    double times1 = multipliers[first + 1];
    double times2 = multipliers[first + 2];
    double times3 = multipliers[first + 3];
    for (int row = from; row < to; row++) {
      target[row] -=
          (times0 * column0[row] + times1 * column1[row])
              + (times2 * column2[row] + times3 * column3[row]);
    }
  }

  static void subtractOne(double[] column, double times, double[] target, int from, int to) {
    for (int row = from; row < to; row++) {
      target[row] -= times * column[row];
    }
  }

  static void scale(double[] column, double factor, int from) {
    for (int row = from; row < column.length; row++) {
      column[row] *= factor;
    }
  }

  /** Returns an inner product from a row on; four partial sums hide the adder's latency. */
  static double dot(double[] column, double[] vector, int from) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int row = from;
    for (; row + 4 <= column.length; row += 4) {
      sum0 += column[row] * vector[row];
      sum1 += column[row + 1] * vector[row + 1];
      sum2 += column[row + 2] * vector[row + 2];
      sum3 += column[row + 3] * vector[row + 3];
    }
    for (; row < column.length; row++) {
      sum0 += column[row] * vector[row];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /** Returns the cost of clearing a panel and eliminating within it. */
  static long factorTicks(int width, int height) {
    long pairs = (long) width * (width - 1) / 2;
    return 40L * width
        + (long) (width + 1) * height
        + pairs * (TICKS_PER_COLUMN + height / PRODUCTS_PER_TICK);
  }

  /** Returns the cost of updating {@code targets} columns with a panel's last {@code rows} rows. */
  static long updateTicks(int width, int targets, int rows) {
    long updated = (long) targets * (2L * rows - targets + 1) / 2;
    return targets * (10L + (long) TICKS_PER_COLUMN * width)
        + updated
        + updated * width / PRODUCTS_PER_TICK;
  }

  /** Returns the cost of a panel in a forward and a backward substitution. */
  static long solveTicks(int width, int height) {
    return 25L * width + 2L * height + (long) width * (height - width / 2);
  }
}
