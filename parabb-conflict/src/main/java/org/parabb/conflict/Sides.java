package org.parabb.conflict;

/**
 * Numbers the two <em>sides</em> of each column: side {@code 2j} is x[j] and side {@code 2j + 1} is
 * -x[j]. Then every bound is a lower bound on a side ({@code x <= 3} is {@code -x >= -3}), every
 * row is a sum of sides with positive coefficients, and no algorithm needs two mirrored cases.
 */
public final class Sides {
  private Sides() {}

  /** Returns the side whose bound is the column's lower bound. */
  public static int lower(int column) {
    return column << 1;
  }

  /** Returns the side whose bound is the column's negated upper bound. */
  public static int upper(int column) {
    return column << 1 | 1;
  }

  /** Returns the side that stands for a term with this coefficient: the one that minimises it. */
  public static int ofTerm(int column, double coefficient) {
    return coefficient > 0 ? lower(column) : upper(column);
  }

  /** Returns a side's column. */
  public static int column(int side) {
    return side >> 1;
  }

  /** Returns whether a side is a negated column. */
  public static boolean isUpper(int side) {
    return (side & 1) != 0;
  }

  /** Returns the negation of a side. */
  public static int opposite(int side) {
    return side ^ 1;
  }

  /** Returns a side's value where its column has {@code value}, or the other way round. */
  public static double signed(int side, double value) {
    return isUpper(side) ? 0.0 - value : value;
  }

  /** Returns the bound with which a side fixes a binary: 1 for the lower, 0 for the upper. */
  public static int fixingBound(int side) {
    return ~side & 1;
  }

  /** Returns the same side of another column. */
  public static int moved(int side, int column) {
    return column << 1 | (side & 1);
  }
}
