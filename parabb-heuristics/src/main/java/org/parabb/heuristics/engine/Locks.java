package org.parabb.heuristics.engine;

import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

/** For each column, the number of rows that moving it up, or down, can violate. Immutable. */
public final class Locks {
  private final int[] up;
  private final int[] down;

  /** Counts the locks of a problem. */
  public Locks(Problem problem) {
    up = new int[problem.columnCount()];
    down = new int[problem.columnCount()];
    SparseMatrix rows = problem.rows();
    for (int row = 0; row < problem.rowCount(); row++) {
      int hasUpper = problem.rowUpper()[row] < Double.POSITIVE_INFINITY ? 1 : 0;
      int hasLower = problem.rowLower()[row] > Double.NEGATIVE_INFINITY ? 1 : 0;
      for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
        boolean positive = rows.values()[entry] > 0;
        up[rows.indices()[entry]] += positive ? hasUpper : hasLower;
        down[rows.indices()[entry]] += positive ? hasLower : hasUpper;
      }
    }
  }

  /** Returns the number of rows that raising a column can violate. */
  public int up(int column) {
    return up[column];
  }

  /** Returns the number of rows that lowering a column can violate. */
  public int down(int column) {
    return down[column];
  }
}
