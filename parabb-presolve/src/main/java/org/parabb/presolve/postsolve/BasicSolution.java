package org.parabb.presolve.postsolve;

import java.util.Arrays;
import org.parabb.model.numerics.Tolerances;

/**
 * A point of an LP with its duals and its basis. Reduced costs are {@code c - A' y}, so a row's
 * dual is positive at its lower bound. A nonbasic variable is at the bound nearer to its value.
 *
 * @param hasBasis if not, the flags only tell which duals are known to be zero
 */
@SuppressWarnings("ArrayRecordComponent") // Filled in place, and never compared.
public record BasicSolution(
    double[] values,
    double[] reducedCosts,
    double[] rowDuals,
    boolean[] columnBasic,
    boolean[] rowBasic,
    boolean hasBasis) {

  /** Takes over a solution with its basis. */
  public BasicSolution(
      double[] values,
      double[] reducedCosts,
      double[] rowDuals,
      boolean[] columnBasic,
      boolean[] rowBasic) {
    this(values, reducedCosts, rowDuals, columnBasic, rowBasic, true);
  }

  /** Takes over a solution that comes with no basis, and need not be a vertex. */
  public static BasicSolution withoutBasis(
      double[] values, double[] reducedCosts, double[] rowDuals) {
    return new BasicSolution(
        values,
        reducedCosts,
        rowDuals,
        new boolean[values.length],
        new boolean[rowDuals.length],
        false);
  }

  /** Returns zeros with the logical basis. */
  public static BasicSolution zero(int columnCount, int rowCount) {
    return zero(columnCount, rowCount, true);
  }

  static BasicSolution zero(int columnCount, int rowCount, boolean hasBasis) {
    boolean[] rowBasic = new boolean[rowCount];
    Arrays.fill(rowBasic, true);
    return new BasicSolution(
        new double[columnCount],
        new double[columnCount],
        new double[rowCount],
        new boolean[columnCount],
        rowBasic,
        hasBasis);
  }

  /**
   * Returns on which bound a nonbasic variable rests. Between bounds that only rounding has kept
   * apart, it was fixed at either, and only its dual can tell. So it is with no basis, where a
   * value may be anywhere within another solver's tolerance.
   */
  boolean restsOnLower(double value, double dual, double lower, double upper) {
    boolean valueTells = hasBasis && upper - lower > Tolerances.EPSILON;
    return valueTells ? value - lower <= upper - value : dual >= 0;
  }

  /** Exchanges a basic row for a nonbasic column. */
  void pivot(int row, int column) {
    rowBasic[row] = false;
    columnBasic[column] = true;
    reducedCosts[column] = 0;
  }
}
