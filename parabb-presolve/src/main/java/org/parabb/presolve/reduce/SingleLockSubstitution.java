package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Precision;

/**
 * A continuous column whose bounds are implied, and which one inequality alone stops from moving
 * where the objective does not mind, can move until that row is tight. So the row serves as an
 * equation to eliminate the column. The column comes back basic, and since its other rows all gain
 * by the move, their duals give this row's the right sign.
 */
final class SingleLockSubstitution extends Reduction {
  private static final double PIVOT_THRESHOLD = 0.01;

  /** By how many entries the matrix may grow, if none of the fill meets an old entry. */
  private static final int LARGEST_GROWTH = 10;

  SingleLockSubstitution(Editor editor) {
    super(editor, "single-lock-substitution", Tier.MEDIUM, Trait.DUAL, Trait.PRESERVES_DUALS);
  }

  @Override
  public void run() {
    editor.work().add(2L * problem.columnCount());
    for (int column = 0; column < problem.columnCount() && !editor.shouldStop(); column++) {
      if (matrix.columnLength(column) > 1
          && !problem.isInteger(column)
          && permissions.mayRestrict(column)
          && !eliminate(column, 1)) {
        eliminate(column, -1);
      }
    }
  }

  private boolean eliminate(int column, int direction) {
    int lock = direction * problem.cost(column) > 0 ? END : onlyLock(column, direction);
    if (lock == END
        || problem.isEquation(matrix.row(lock))
        || !isSparse(lock)
        || !activities.isLowerImplied(column)
        || !activities.isUpperImplied(column)
        || !isStable(lock)) {
      return false;
    }
    int row = matrix.row(lock);
    int side = direction * matrix.value(lock) > 0 ? 1 : -1;
    if (!Precision.survivesSubstitution(problem, lock, problem.side(row, side).value())) {
      return false;
    }
    problem.makeTight(row, side);
    editor.substitute(lock);
    return true;
  }

  private int onlyLock(int column, int direction) {
    int lock = END;
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (problem.locks(entry, direction)) {
        if (lock != END) {
          return END;
        }
        lock = entry;
      }
    }
    return lock;
  }

  private boolean isSparse(int pivot) {
    long restOfRow = matrix.rowLength(matrix.row(pivot)) - 1L;
    long restOfColumn = matrix.columnLength(matrix.column(pivot)) - 1L;
    return restOfRow * restOfColumn - restOfRow - restOfColumn - 1 <= LARGEST_GROWTH;
  }

  private boolean isStable(int pivot) {
    return Math.abs(matrix.value(pivot))
        >= PIVOT_THRESHOLD * matrix.largestInRow(matrix.row(pivot));
  }
}
