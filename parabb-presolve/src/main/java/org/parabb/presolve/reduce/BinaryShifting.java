package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.Editor;

/** Shifts an integer column with two values to 0 and 1, where cliques and probing can use it. */
final class BinaryShifting extends ColumnReduction {
  BinaryShifting(Editor editor) {
    super(editor, "binary-shifting", Tier.FAST);
  }

  @Override
  void reduce(int column) {
    double lower = problem.lower(column);
    if (problem.isInteger(column)
        && lower != 0
        && problem.upper(column) - lower == 1
        && permissions.mayRemove(column)) {
      editor.transform(column, 1, lower);
    }
  }
}
