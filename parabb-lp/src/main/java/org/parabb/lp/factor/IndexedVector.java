package org.parabb.lp.factor;

import java.util.Arrays;

/**
 * A dense vector that lists where it is nonzero, so that sparse uses cost only what they touch.
 *
 * <p>Every nonzero is listed exactly once. A vector also remembers how dense the solves that it
 * went through have been, which chooses the algorithm of the next; so keep one for each purpose.
 */
public final class IndexedVector {
  /** Stands in for a sum that cancelled, so that its index is not listed a second time. */
  private static final double CANCELLED = 1e-100;

  /** The weight of the latest solve in the running density. */
  private static final double DENSITY_SMOOTHING = 0.1;

  private double[] values = new double[0];
  private int[] indices = new int[0];
  private int count;
  private double density;

  /** Creates a vector with no room; see {@link #reserve}. */
  public IndexedVector() {}

  /** Clears the vector and makes room for indices below {@code dimension}. */
  public void reserve(int dimension) {
    if (dimension > values.length) {
      values = new double[dimension];
      indices = new int[dimension + 1];
      count = 0;
    }
    clear();
  }

  /** Returns the dense values. */
  public double[] values() {
    return values;
  }

  /** Returns the list of nonzero indices, of which {@link #count()} are in use. */
  public int[] indices() {
    return indices;
  }

  /** Returns the number of listed indices. */
  public int count() {
    return count;
  }

  /** Returns the share of nonzeros that recent solves left in this vector. */
  public double density() {
    return density;
  }

  /** Adds to one component. */
  public void add(int index, double amount) {
    double old = values[index];
    if (old == 0) {
      indices[count++] = index;
    }
    double sum = old + amount;
    values[index] = sum == 0 ? CANCELLED : sum;
  }

  /** Lists the nonzeros below {@code dimension} anew, after writes to {@link #values()}. */
  public void reindex(int dimension) {
    int listed = 0;
    for (int index = 0; index < dimension; index++) {
      indices[listed] = index;
      listed += values[index] != 0 ? 1 : 0;
    }
    count = listed;
  }

  /** Makes this vector a copy of another. */
  public void copyFrom(IndexedVector other) {
    clear();
    count = other.count;
    for (int k = 0; k < count; k++) {
      int index = other.indices[k];
      indices[k] = index;
      values[index] = other.values[index];
    }
  }

  /** Returns the squared Euclidean norm. */
  public double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double value = values[indices[k]];
      sum += value * value;
    }
    return sum;
  }

  /** Sets every component to zero. */
  public void clear() {
    if (count > values.length >> 2) {
      Arrays.fill(values, 0);
    } else {
      for (int k = 0; k < count; k++) {
        values[indices[k]] = 0;
      }
    }
    count = 0;
  }

  /** Takes note that a solve wrote and listed {@code newCount} of {@code dimension} components. */
  void setSolved(int newCount, int dimension) {
    count = newCount;
    density += DENSITY_SMOOTHING * (newCount / (dimension + 1.0) - density);
  }
}
