package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/**
 * Improves on the logical basis without a pivot: columns that are wanted in the basis replace
 * logicals that are not. Only columns that keep the basis triangular are taken, with large pivots,
 * the widest and shortest first.
 */
final class TriangularCrash {
  private static final double PIVOT_SHARE = 0.5;

  private TriangularCrash() {}

  /**
   * Prepares a cold solve. The logical of an equation must leave the basis sooner or later, at the
   * price of an iteration; a column without cost can take its place for nothing, since the duals
   * stay zero.
   */
  static void applyForColdSolve(Tableau tableau) {
    Variables variables = tableau.variables;
    apply(
        tableau,
        variable ->
            variable < tableau.matrix.columnCount
                ? variables.trueCost[variable] == 0 && !variables.isBoxed(variable)
                : variables.lower[variable] < variables.upper[variable]);
  }

  /** Changes the marks of a tableau that is marked as the logical basis. */
  static void apply(Tableau tableau, IntPredicate isWanted) {
    ScaledMatrix matrix = tableau.matrix;
    Variables variables = tableau.variables;
    IntArrayList candidates = new IntArrayList();
    for (int column = 0; column < matrix.columnCount; column++) {
      if (isWanted.test(column)) {
        candidates.add(column);
      }
    }
    IntArrays.mergeSort(
        candidates.elements(), 0, candidates.size(), (a, b) -> rank(tableau, a) - rank(tableau, b));
    boolean[] covered = new boolean[matrix.rowCount];
    for (int row = 0; row < covered.length; row++) {
      covered[row] = isWanted.test(matrix.columnCount + row);
    }
    for (int k = 0; k < candidates.size(); k++) {
      int column = candidates.getInt(k);
      int row = pivotRow(matrix, column, covered);
      if (row >= 0) {
        variables.position[column] = 0;
        variables.position[matrix.columnCount + row] = Variables.NONBASIC;
        for (int entry = matrix.columnStart[column];
            entry < matrix.columnStart[column + 1];
            entry++) {
          covered[matrix.columnRows[entry]] = true;
        }
      }
    }
    tableau.work.add(100L * candidates.size() + matrix.nonzeroCount());
  }

  private static int rank(Tableau tableau, int column) {
    int length = tableau.matrix.columnStart[column + 1] - tableau.matrix.columnStart[column];
    return tableau.variables.isFree(column) ? length - tableau.rowCount() : length;
  }

  /** Returns a row that is not covered, or a negative number. */
  private static int pivotRow(ScaledMatrix matrix, int column, boolean[] covered) {
    int best = -1;
    double bestPivot = 0;
    double largest = 0;
    for (int entry = matrix.columnStart[column]; entry < matrix.columnStart[column + 1]; entry++) {
      int row = matrix.columnRows[entry];
      double magnitude = Math.abs(matrix.columnValues[entry]);
      largest = Math.max(largest, magnitude);
      if (!covered[row] && magnitude > bestPivot) {
        best = row;
        bestPivot = magnitude;
      }
    }
    return bestPivot >= PIVOT_SHARE * largest ? best : -1;
  }
}
