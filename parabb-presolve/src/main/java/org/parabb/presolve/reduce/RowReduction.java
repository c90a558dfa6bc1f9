package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.ChangeLog;
import org.parabb.presolve.edit.Editor;

/** A reduction that looks at one row at a time, and only at those changed since it last did. */
abstract class RowReduction extends Reduction {
  private final ChangeLog.Reader changes;

  RowReduction(Editor editor, String name, Tier tier, Trait... traits) {
    super(editor, name, tier, traits);
    changes = problem.changedRows().reader();
  }

  @Override
  public final void run() {
    for (int row = changes.first(); row != ChangeLog.NONE; row = changes.next()) {
      editor.work().add(15);
      reduce(row);
      if (editor.shouldStop()) {
        return;
      }
    }
  }

  /** Looks at a row that has not been removed. */
  abstract void reduce(int row);
}
