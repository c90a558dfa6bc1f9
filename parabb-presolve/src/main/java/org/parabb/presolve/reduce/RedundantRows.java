package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;

/**
 * Compares a row's bounds with its range of activities, which is zero for an empty row. A bound
 * outside the range is dropped, and the row with its last one; a range outside the bounds proves
 * the problem infeasible.
 */
final class RedundantRows extends RowReduction {
  RedundantRows(Editor editor) {
    super(editor, "redundant-rows", Tier.FAST, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int row) {
    double lower = problem.rowLower(row);
    double upper = problem.rowUpper(row);
    double least = activities.min(row);
    double greatest = activities.max(row);
    if ((least > upper || greatest < lower) && editor.refutes(row)) {
      return;
    }
    boolean lowerHolds = least >= lower - Activities.noise(lower);
    boolean upperHolds = greatest <= upper + Activities.noise(upper);
    if ((lowerHolds && upperHolds) || matrix.rowLength(row) == 0) {
      problem.removeRow(row);
    } else if (lowerHolds && lower > Double.NEGATIVE_INFINITY && lower < upper) {
      problem.dropSide(row, -1);
    } else if (upperHolds && upper < Double.POSITIVE_INFINITY && lower < upper) {
      problem.dropSide(row, 1);
    }
  }
}
