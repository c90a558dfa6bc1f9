package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.model.core.EntryList;
import org.parabb.model.numerics.Tolerances;

/**
 * The mixed knapsack that cuts are derived from, with the point to cut off:
 *
 * <pre>
 *   sum of a[j] z[j] - s &lt;= b,   z[j] integer in [0, range[j]],   s = sum of c[k] t[k] &gt;= 0
 * </pre>
 *
 * <p>Each z and t is a slack in the sense of {@link LpVariables}. The <em>interior</em> terms,
 * those with z above zero at the point, come first: they alone decide whether a cut is violated.
 */
final class BaseRow {
  /** The share of the terms of b that may be error, allowing for noise in the problem's data. */
  static final double RELATIVE_NOISE = 1e-10;

  /** The slacks t with their positive coefficients c. */
  final EntryList continuous = new EntryList();

  int[] slacks = new int[0];
  double[] coefficients = new double[0];
  double[] values = new double[0];
  double[] ranges = new double[0];
  int size;
  int interiorCount;
  boolean hasFractional;
  double limit;

  /** How far a solution may exceed b through tolerances and rounding. */
  double noise;

  /**
   * The magnitudes of the coefficients and of the terms of b. A cut's numbers may be their
   * differences.
   */
  double errorScale;

  /** The value of s at the point. */
  double continuousValue;

  /** The sum of the squares of c. */
  double continuousSquares;

  void clear() {
    continuous.clear();
    errorScale = 0;
    size = 0;
    interiorCount = 0;
    hasFractional = false;
    continuousValue = 0;
    continuousSquares = 0;
  }

  void setLimit(double newLimit, double magnitude) {
    limit = newLimit;
    errorScale += magnitude;
    noise = Tolerances.FEASIBILITY + RELATIVE_NOISE * magnitude;
  }

  void addInteger(int slack, double coefficient, double value, double range) {
    if (size == slacks.length) {
      grow();
    }
    int term = size++;
    errorScale += Math.abs(coefficient);
    boolean interior = value > Tolerances.INTEGRALITY;
    if (interior) {
      set(
          term,
          slacks[interiorCount],
          coefficients[interiorCount],
          values[interiorCount],
          ranges[interiorCount]);
      term = interiorCount++;
      hasFractional |= !Tolerances.isIntegral(value);
    }
    set(term, slack, coefficient, interior ? value : 0, range);
  }

  /** Adds the term {@code -weight * t} for a positive weight. */
  void addContinuous(int slack, double weight, double value) {
    continuous.add(slack, weight);
    continuousValue += weight * value;
    continuousSquares += weight * weight;
  }

  private void set(int term, int slack, double coefficient, double value, double range) {
    slacks[term] = slack;
    coefficients[term] = coefficient;
    values[term] = value;
    ranges[term] = range;
  }

  private void grow() {
    slacks = IntArrays.grow(slacks, size + 1);
    coefficients = DoubleArrays.ensureCapacity(coefficients, slacks.length);
    values = DoubleArrays.ensureCapacity(values, slacks.length);
    ranges = DoubleArrays.ensureCapacity(ranges, slacks.length);
  }
}
