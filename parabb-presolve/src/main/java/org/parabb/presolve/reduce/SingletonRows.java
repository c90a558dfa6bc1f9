package org.parabb.presolve.reduce;

import org.parabb.model.core.Tolerances;
import org.parabb.presolve.edit.Editor;

/** A row with one entry is a pair of bounds on its column. */
final class SingletonRows extends RowReduction {
  SingletonRows(Editor editor) {
    super(editor, "singleton-rows", Tier.FAST, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int row) {
    if (matrix.rowLength(row) != 1) {
      return;
    }
    int entry = matrix.firstInRow(row);
    int column = matrix.column(entry);
    double value = matrix.value(entry);
    // The row's tolerance counts, not the column's: they differ by the size of the coefficient.
    double slack = problem.isInteger(column) ? Tolerances.FEASIBILITY : 0;
    double first = (problem.rowLower(row) - slack) / value;
    double second = (problem.rowUpper(row) + slack) / value;
    double lower = Math.min(first, second);
    double upper = Math.max(first, second);
    if (problem.isInteger(column)) {
      lower = Math.ceil(lower);
      upper = Math.floor(upper);
    } else if (isViolated(row)) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
      return;
    } else {
      lower = Math.min(lower, problem.upper(column));
      upper = Math.max(upper, problem.lower(column));
    }
    editor.tightenFromRow(entry, lower, upper);
    problem.removeRow(row);
  }

  private boolean isViolated(int row) {
    return RedundantRows.exceeds(activities.min(row), problem.rowUpper(row))
        || RedundantRows.exceeds(problem.rowLower(row), activities.max(row));
  }
}
