package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Improves on the logical basis before a cold solve. The logical of an equation must leave the
 * basis sooner or later, at the price of an iteration; a column without cost can take its place for
 * nothing, since the duals stay zero. Only columns that keep the basis triangular are taken, with
 * large pivots, the widest and shortest first.
 */
final class TriangularCrash {
  private static final double PIVOT_SHARE = 0.5;

  private TriangularCrash() {}

  /** Changes the marks of a tableau that is marked as the logical basis. */
  static void apply(Tableau tableau) {
    ScaledMatrix matrix = tableau.matrix;
    Variables variables = tableau.variables;
    IntArrayList candidates = new IntArrayList();
    for (int column = 0; column < matrix.columnCount; column++) {
      if (variables.trueCost[column] == 0 && !variables.isBoxed(column)) {
        candidates.add(column);
      }
    }
    IntArrays.mergeSort(
        candidates.elements(), 0, candidates.size(), (a, b) -> rank(tableau, a) - rank(tableau, b));
    boolean[] covered = new boolean[matrix.rowCount];
    for (int k = 0; k < candidates.size(); k++) {
      int column = candidates.getInt(k);
      int row = pivotRow(tableau, column, covered);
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

  /** Returns an equation that no chosen column has an entry in, or a negative number. */
  private static int pivotRow(Tableau tableau, int column, boolean[] covered) {
    ScaledMatrix matrix = tableau.matrix;
    int best = -1;
    double bestPivot = 0;
    double largest = 0;
    for (int entry = matrix.columnStart[column]; entry < matrix.columnStart[column + 1]; entry++) {
      int row = matrix.columnRows[entry];
      int logical = matrix.columnCount + row;
      double magnitude = Math.abs(matrix.columnValues[entry]);
      largest = Math.max(largest, magnitude);
      boolean isEquation = tableau.variables.lower[logical] == tableau.variables.upper[logical];
      if (isEquation && !covered[row] && magnitude > bestPivot) {
        best = row;
        bestPivot = magnitude;
      }
    }
    return bestPivot >= PIVOT_SHARE * largest ? best : -1;
  }
}
