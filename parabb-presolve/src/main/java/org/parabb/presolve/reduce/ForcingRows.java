package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.postsolve.ForcedRow;
import org.parabb.presolve.postsolve.Line;

/** A row that holds only at its least, or greatest, activity fixes each of its columns. */
final class ForcingRows extends RowReduction {
  ForcingRows(Editor editor) {
    super(editor, "forcing-rows", Tier.FAST, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int row) {
    double roomAbove = problem.rowUpper(row) - activities.min(row);
    double roomBelow = activities.max(row) - problem.rowLower(row);
    double room = Math.min(roomAbove, roomBelow);
    if (room > Tolerances.EPSILON || room < -Tolerances.FEASIBILITY) {
      return;
    }
    int sign = roomAbove < roomBelow ? -1 : 1;
    double mostRoom = Math.max(0, activities.room(row, -sign).greatest());
    Line entries = editor.rowLine(row, END);
    for (int k = 0; k < entries.length() && mostRoom > 0; k++) {
      // Behind a tiny coefficient, a column has room even where the row has next to none.
      if (!editor.isImperceptible(entries.indices()[k], mostRoom / Math.abs(entries.values()[k]))) {
        return;
      }
    }
    if (permissions.keepsDuals()) {
      editor.record(new ForcedRow(row, entries, sign));
    }
    problem.removeRow(row);
    for (int k = 0; k < entries.length(); k++) {
      int column = entries.indices()[k];
      boolean atUpper = sign * entries.values()[k] > 0;
      problem.blurColumn(column, mostRoom / Math.abs(entries.values()[k]));
      editor.fix(column, atUpper ? problem.upper(column) : problem.lower(column));
    }
  }
}
