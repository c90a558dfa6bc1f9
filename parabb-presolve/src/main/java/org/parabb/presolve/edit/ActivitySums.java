package org.parabb.presolve.edit;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.model.core.Noise;
import org.parabb.model.numerics.CompensatedSum;

/**
 * The least, or the greatest, activity of each row, kept up as terms come and go. The sums are
 * compensated, so a huge term leaves no trace once it is gone; infinite terms are counted apart.
 */
final class ActivitySums {
  private final double infinity;
  private double[] sum = new double[0];
  private double[] error = new double[0];
  private int[] infiniteTerms = new int[0];

  /** The sum of the errors that the terms come with. */
  private double[] noise = new double[0];

  ActivitySums(double infinity) {
    this.infinity = infinity;
  }

  void reserve(int rows) {
    sum = DoubleArrays.grow(sum, rows);
    error = DoubleArrays.grow(error, rows);
    noise = DoubleArrays.grow(noise, rows);
    infiniteTerms = IntArrays.grow(infiniteTerms, rows);
  }

  /** Adds a term if {@code sign} is 1, and takes it away if it is -1. */
  void add(int row, double term, double termError, int sign) {
    if (term == infinity) {
      infiniteTerms[row] += sign;
    } else {
      double next = sum[row] + sign * term;
      error[row] += CompensatedSum.additionError(sum[row], sign * term, next);
      sum[row] = next;
      noise[row] += sign * termError;
    }
  }

  int infiniteTerms(int row) {
    return infiniteTerms[row];
  }

  double total(int row) {
    return infiniteTerms[row] > 0 ? infinity : sum[row] + error[row];
  }

  /**
   * Returns the error of a row's sum, or of a part of it, given its value and the others' error.
   */
  double errorOf(int row, double value, double excluded) {
    boolean isExact = (noise[row] == 0 && error[row] == 0) || Double.isInfinite(value);
    return isExact
        ? 0
        : Math.max(0, Math.abs(noise[row]) - excluded) + Noise.TYPED * Math.abs(value);
  }

  /** Returns the sum without one of its terms. */
  double without(int row, double term) {
    if (term == infinity) {
      return infiniteTerms[row] > 1 ? infinity : sum[row] + error[row];
    }
    return infiniteTerms[row] > 0 ? infinity : (sum[row] - term) + error[row];
  }
}
