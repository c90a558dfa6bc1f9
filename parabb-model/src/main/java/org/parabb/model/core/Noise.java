package org.parabb.model.core;

import java.util.function.IntPredicate;

/**
 * How far the numbers of a problem may be from those that its user meant.
 *
 * <p>A typed decimal is rounded when it is read, so a point that is exactly feasible on paper
 * misses the stored rows a little. Nearly parallel rows magnify that without limit, and no proof
 * may rest on it. {@link #ofTyped} is that error. Presolve adds errors of its own, which an
 * instance holds: each exact solution has a counterpart within the problem's column bounds that
 * misses row i by at most a further {@code side(i) + relative(i) * sum of |a[j] x[j]|}. Immutable.
 */
public final class Noise {
  /** The relative error of a number that was typed, or computed in a step or two. */
  public static final double TYPED = 0x1p-52;

  /** The noise of a problem as its user stated it. */
  public static final Noise NONE = new Noise(new double[0], new double[0], new double[0]);

  /** Rounding leaves this many trailing zeros only once in a million times. */
  private static final long LAST_BITS = (1L << 20) - 1;

  /** Below this, a whole number is exact: a fraction would have shown. */
  private static final double LARGEST_EXACT_WHOLE = 1e13;

  /** The errors of a cut, whose largest entry is about one; it inherits those of several rows. */
  private static final double CUT_SIDE = 1e-10;

  private static final double CUT_RELATIVE = 1e-13;

  private final IntPredicate isCut;
  private final double[] side;
  private final double[] relative;
  private final double[] cost;
  private final double largestRelative;

  /** Takes over the errors of each row's sides and entries, and of each column's cost. */
  public Noise(double[] side, double[] relative, double[] cost) {
    this(side, relative, cost, row -> false);
  }

  private Noise(double[] side, double[] relative, double[] cost, IntPredicate isCut) {
    this.isCut = isCut;
    this.side = side;
    this.relative = relative;
    this.cost = cost;
    double largest = 0;
    for (double each : relative) {
      largest = Math.max(largest, each);
    }
    largestRelative = largest;
  }

  /** Returns the relative error of a user's number: none for the likes of 12, 0.25 or infinity. */
  public static double ofTyped(double value) {
    boolean isExact =
        (Double.doubleToRawLongBits(value) & LAST_BITS) == 0
            || (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE);
    return isExact ? 0 : TYPED;
  }

  /**
   * Returns the relative error of a row's side. One that was worked out from long decimals may look
   * exact only because its last digits were lost.
   */
  public static double ofTypedSide(double side, SparseMatrix rows, int row) {
    double error = ofTyped(side);
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1] && error == 0; entry++) {
      error = ofTyped(rows.values()[entry]);
    }
    return Double.isInfinite(side) ? 0 : error;
  }

  /** Returns this noise for one LP, which says which of its rows are cuts. */
  public Noise withCuts(IntPredicate cuts) {
    return new Noise(side, relative, cost, cuts);
  }

  /** Returns the absolute error of a row's sides. */
  public double side(int row) {
    if (isCut.test(row)) {
      return CUT_SIDE;
    }
    return row < side.length ? side[row] : 0;
  }

  /** Returns the relative error of a row's entries. */
  public double relative(int row) {
    if (isCut.test(row)) {
      return CUT_RELATIVE;
    }
    return row < relative.length ? relative[row] : 0;
  }

  /** Returns the largest {@link #relative} error of any row that is no cut. */
  public double largestRelative() {
    return largestRelative;
  }

  /** Returns the absolute error of a column's cost. */
  public double cost(int column) {
    return column < cost.length ? cost[column] : 0;
  }

  /** Returns the noise of the problem that consists of some rows and columns. */
  public Noise select(int[] rows, int[] columns) {
    double[] ownSide = new double[rows.length];
    double[] ownRelative = new double[rows.length];
    double[] ownCost = new double[columns.length];
    for (int k = 0; k < rows.length; k++) {
      ownSide[k] = side(rows[k]);
      ownRelative[k] = relative(rows[k]);
    }
    for (int k = 0; k < columns.length; k++) {
      ownCost[k] = cost(columns[k]);
    }
    return new Noise(ownSide, ownRelative, ownCost);
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(double[] side, double[] relative, double[] cost) {}

  /** Returns the parts of a problem's own noise, which has no {@link #withCuts cuts}. */
  public Parts parts() {
    return new Parts(side, relative, cost);
  }

  /** Puts one together from its parts. */
  public static Noise of(Parts parts) {
    return new Noise(parts.side(), parts.relative(), parts.cost());
  }
}
