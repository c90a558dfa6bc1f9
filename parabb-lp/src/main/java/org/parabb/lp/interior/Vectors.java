package org.parabb.lp.interior;

/** Operations on whole dense vectors. */
final class Vectors {
  private Vectors() {}

  static void addMultiple(double[] target, double times, double[] source) {
    for (int index = 0; index < target.length; index++) {
      target[index] += times * source[index];
    }
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int index = 0; index < left.length; index++) {
      sum += left[index] * right[index];
    }
    return sum;
  }

  /** Returns the longest step that keeps positive values nonnegative; it may be infinite. */
  static double stepToBoundary(double[] values, double[] changes) {
    double step = Double.POSITIVE_INFINITY;
    for (int index = 0; index < values.length; index++) {
      if (values[index] + step * changes[index] < 0) {
        step = -values[index] / changes[index];
      }
    }
    return step;
  }
}
