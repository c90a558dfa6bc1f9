package org.parabb.presolve.reduce;

import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;

/** A row with one entry is a pair of bounds on its column. */
final class SingletonRows extends RowReduction {
  SingletonRows(Editor editor) {
    super(editor, "singleton-rows", Tier.FAST, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int row) {
    int entry = matrix.rowLength(row) == 1 ? matrix.firstInRow(row) : EditableMatrix.END;
    if (entry != EditableMatrix.END && !editor.refutes(row) && editor.impliesUsableBounds(entry)) {
      // The row's tolerance counts, not the column's: they differ by the size of the coefficient.
      editor.tightenFromRow(entry, Tolerances.FEASIBILITY / Math.abs(matrix.value(entry)));
      problem.removeRow(row);
    }
  }
}
