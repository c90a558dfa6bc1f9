package org.parabb.presolve.reduce;

import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;

/** Removes a column whose bounds meet, or are too close for any row or the objective to tell. */
final class FixedColumns extends ColumnReduction {
  FixedColumns(Editor editor) {
    super(editor, "fixed-columns", Tier.FAST, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int column) {
    double range = problem.upper(column) - problem.lower(column);
    if (range > Tolerances.EPSILON || !permissions.mayRemove(column)) {
      return;
    }
    if (range == 0 || editor.isImperceptible(column, range)) {
      problem.blurColumn(column, range);
      editor.fix(column, problem.lower(column));
    }
  }
}
