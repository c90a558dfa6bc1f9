package org.parabb.model.numerics;

/** Finds the factor that turns rational coefficients into coprime integers. */
public final class IntegralScaling {
  /** Scaled values beyond this would look integral whatever they were. */
  private static final double LARGEST_INTEGER = 1e12;

  /** The relative error that reading a decimal and a few operations on it can cause. */
  private static final double RELATIVE_ERROR = 1e-14;

  /** A large value that is further from an integer has a fraction that was meant. */
  private static final double LARGEST_ERROR = 1e-7;

  private IntegralScaling() {}

  /**
   * Returns the least positive factor that makes the first {@code count} values integers, up to
   * rounding, or zero if that takes a common denominator above {@code largestDenominator}.
   */
  public static double factor(double[] values, int count, long largestDenominator) {
    long denominator = 1;
    for (int k = 0; k < count; k++) {
      long extra = denominator(Math.abs(values[k]) * denominator, largestDenominator / denominator);
      if (extra == 0) {
        return 0;
      }
      denominator *= extra;
    }
    long divisor = 0;
    for (int k = 0; k < count; k++) {
      double scaled = Math.abs(values[k]) * denominator;
      if (scaled > LARGEST_INTEGER) {
        return 0;
      }
      divisor = gcd(Math.round(scaled), divisor);
    }
    return divisor == 0 ? 0 : (double) denominator / divisor;
  }

  /** Returns the greatest common divisor of two numbers that are not negative. */
  public static long gcd(long first, long second) {
    long larger = first;
    long smaller = second;
    while (smaller != 0) {
      long remainder = larger % smaller;
      larger = smaller;
      smaller = remainder;
    }
    return larger;
  }

  /** Tries the denominators of the continued fraction's convergents; zero if none fits. */
  private static long denominator(double value, long limit) {
    double previous = 0;
    double current = 1;
    double rest = value - Math.floor(value);
    while (current <= limit) {
      double scaled = value * current;
      if (Math.abs(scaled - Math.rint(scaled))
          <= Math.min(RELATIVE_ERROR * scaled, LARGEST_ERROR)) {
        return (long) current;
      }
      rest = 1 / rest;
      double next = Math.floor(rest) * current + previous;
      rest -= Math.floor(rest);
      previous = current;
      current = next;
    }
    return 0;
  }
}
