package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.ChangeLog;
import org.parabb.presolve.edit.Editor;

/** A reduction that looks at one column at a time, and only at those changed since it last did. */
abstract class ColumnReduction extends Reduction {
  private final ChangeLog.Reader changes;

  ColumnReduction(Editor editor, String name, Tier tier, Trait... traits) {
    super(editor, name, tier, traits);
    changes = problem.changedColumns().reader();
  }

  @Override
  public final void run() {
    for (int column = changes.first(); column != ChangeLog.NONE; column = changes.next()) {
      editor.work().add(15);
      reduce(column);
      if (editor.shouldStop()) {
        return;
      }
    }
  }

  /** Looks at a column that has not been removed. */
  abstract void reduce(int column);
}
