package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Precision;

/**
 * An equation of two columns makes one a function of the other, which takes over its bounds and its
 * entries. The matrix never grows by it.
 */
final class DoubletonEquations extends RowReduction {
  /** The least ratio of the pivot to the other coefficient; errors grow by its inverse. */
  private static final double SMALLEST_RATIO = 1e-3;

  /** Pivots within this factor are equally stable, and the shorter column goes. */
  private static final double COMPARABLE = 4;

  DoubletonEquations(Editor editor) {
    super(editor, "doubleton-equations", Tier.FAST, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int row) {
    if (matrix.rowLength(row) != 2 || !problem.isEquation(row)) {
      return;
    }
    int first = matrix.firstInRow(row);
    int second = matrix.nextInRow(first);
    boolean firstLeads = isBetter(first, second);
    int preferred = firstLeads ? first : second;
    int other = firstLeads ? second : first;
    if (fits(preferred, other)) {
      editor.substituteDoubleton(preferred);
    } else if (fits(other, preferred)) {
      editor.substituteDoubleton(other);
    }
  }

  private boolean fits(int pivot, int other) {
    // A continuous column that only rescales an integer one inherits no error from it.
    boolean exact =
        problem.isInteger(matrix.column(other)) && !problem.isInteger(matrix.column(pivot));
    return permissions.mayRemove(matrix.column(pivot))
        && (exact || Math.abs(matrix.value(pivot) / matrix.value(other)) >= SMALLEST_RATIO)
        && Integrality.survivesSubstitution(problem, pivot)
        && Precision.survivesSubstitution(problem, pivot, problem.rowUpper(matrix.row(pivot)));
  }

  private boolean isBetter(int pivot, int other) {
    double ratio = Math.abs(matrix.value(pivot) / matrix.value(other));
    if (ratio > COMPARABLE || ratio < 1 / COMPARABLE) {
      return ratio > 1;
    }
    return matrix.columnLength(matrix.column(pivot)) <= matrix.columnLength(matrix.column(other));
  }
}
