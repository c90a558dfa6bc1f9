package org.parabb.presolve.postsolve;

import java.util.Arrays;
import org.parabb.model.numerics.Tolerances;

/**
 * A point of an LP with its duals and its basis. Reduced costs are {@code c - A' y}, so a row's
 * dual is positive at its lower bound. A nonbasic variable is at the bound nearer to its value.
 */
@SuppressWarnings("ArrayRecordComponent") // Filled in place, and never compared.
public record BasicSolution(
    double[] values,
    double[] reducedCosts,
    double[] rowDuals,
    boolean[] columnBasic,
    boolean[] rowBasic) {

  /** Returns zeros with the logical basis. */
  public static BasicSolution zero(int columnCount, int rowCount) {
    boolean[] rowBasic = new boolean[rowCount];
    Arrays.fill(rowBasic, true);
    return new BasicSolution(
        new double[columnCount],
        new double[columnCount],
        new double[rowCount],
        new boolean[columnCount],
        rowBasic);
  }

  /**
   * Returns on which bound a nonbasic variable rests. Between bounds that only rounding has kept
   * apart, it was fixed at either, and only its dual can tell.
   */
  static boolean restsOnLower(double value, double dual, double lower, double upper) {
    return upper - lower > Tolerances.EPSILON ? value - lower <= upper - value : dual >= 0;
  }

  /** Exchanges a basic row for a nonbasic column. */
  void pivot(int row, int column) {
    rowBasic[row] = false;
    columnBasic[column] = true;
    reducedCosts[column] = 0;
  }
}
