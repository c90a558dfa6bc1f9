package org.parabb.model.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.model.numerics.RandomStream;

/**
 * An immutable constraint {@code lower <= sum of values[k] * x[indices[k]] <= upper} that is not
 * part of a matrix, such as a cut. Two rows with the same content are equal. The arrays are handed
 * out uncopied and must not be written.
 */
public final class SparseRow {
  private final int[] indices;
  private final double[] values;
  private final double lower;
  private final double upper;
  private final int hash;
  private final boolean isStated;

  /** Takes over the arrays, which hold no zero and no column twice. */
  public SparseRow(int[] indices, double[] values, double lower, double upper) {
    this(indices, values, lower, upper, false);
  }

  private SparseRow(int[] indices, double[] values, double lower, double upper, boolean isStated) {
    this.isStated = isStated;
    this.indices = indices;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
    long bits = Double.doubleToLongBits(lower) * 31 + Double.doubleToLongBits(upper);
    for (int entry = 0; entry < indices.length; entry++) {
      bits = RandomStream.combine(bits + indices[entry], Double.doubleToLongBits(values[entry]));
    }
    hash = Long.hashCode(bits);
  }

  /** Returns an equal row that is marked as the user's own, as a lazy constraint is. */
  public SparseRow asStated() {
    return new SparseRow(indices, values, lower, upper, true);
  }

  /** Returns whether the user stated this row. If not, it has the {@link Noise} of a cut. */
  public boolean isStated() {
    return isStated;
  }

  /** Returns the number of entries. */
  public int length() {
    return indices.length;
  }

  /** Returns the column of each entry. */
  public int[] indices() {
    return indices;
  }

  /** Returns the coefficient of each entry. */
  public double[] values() {
    return values;
  }

  /** Returns the lower bound, or minus infinity. */
  public double lower() {
    return lower;
  }

  /** Returns the upper bound, or infinity. */
  public double upper() {
    return upper;
  }

  /** Returns the row's value at a point. */
  public double activity(double[] point) {
    double sum = 0;
    for (int entry = 0; entry < indices.length; entry++) {
      sum += values[entry] * point[indices[entry]];
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseRow row
        && hash == row.hash
        && Double.compare(lower, row.lower) == 0
        && Double.compare(upper, row.upper) == 0
        && Arrays.equals(indices, row.indices)
        && Arrays.equals(values, row.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
