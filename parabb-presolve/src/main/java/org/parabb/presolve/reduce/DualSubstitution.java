package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;

/**
 * Dual fixing by cases. Let one value of a binary make a side of a row redundant, and the other
 * force a column x of the row to a bound. If that side is all that keeps x from its other bound,
 * and the objective does not mind, x goes there in the first case. So x is an affine function of
 * the binary. This turns {@code x1 + ... + xn <= n y} into {@code x1 = ... = xn = y} where the x
 * only help elsewhere.
 */
final class DualSubstitution extends RowReduction {
  /** The column's range becomes a coefficient of the binary. */
  private static final double LARGEST_RANGE = 1e6;

  private final IntArrayList followers = new IntArrayList();

  DualSubstitution(Editor editor) {
    super(editor, "dual-substitution", Tier.MEDIUM, Trait.DUAL);
  }

  @Override
  void reduce(int row) {
    if (!permissions.allowsDualReductions()) {
      return;
    }
    if (Double.isFinite(problem.rowUpper(row))) {
      reduceSide(row, 1);
    }
    if (Double.isFinite(problem.rowLower(row))) {
      reduceSide(row, -1);
    }
  }

  /** Looks at the upper bound if {@code side} is 1, and at the lower if it is -1. */
  private void reduceSide(int row, int side) {
    double bound = side > 0 ? problem.rowUpper(row) : problem.rowLower(row);
    Inexact passing = activities.excess(row, side);
    double excess = passing.value();
    double room = activities.room(row, side).greatest();
    int switchEntry = Double.isFinite(excess + room) ? largestBinary(row) : END;
    if (switchEntry == END
        || Math.abs(matrix.value(switchEntry)) < excess - Activities.noise(bound)) {
      return;
    }
    double roomLeft = room - Math.abs(matrix.value(switchEntry));
    followers.clear();
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (entry != switchEntry && isForced(entry, roomLeft) && isHeldOnlyBy(entry, side)) {
        followers.add(entry);
      }
    }
    if (!followers.isEmpty()) {
      problem.blurRow(row, Math.max(0, passing.greatest() - Math.abs(matrix.value(switchEntry))));
    }
    int binary = matrix.column(switchEntry);
    boolean forcesAtOne = side * matrix.value(switchEntry) > 0;
    for (int k = 0; k < followers.size(); k++) {
      int entry = followers.getInt(k);
      int column = matrix.column(entry);
      boolean lowerAtOne = (side * matrix.value(entry) > 0) == forcesAtOne;
      double atZero = lowerAtOne ? problem.upper(column) : problem.lower(column);
      double atOne = lowerAtOne ? problem.lower(column) : problem.upper(column);
      if (!problem.isInteger(column)) {
        problem.blurColumn(column, roomLeft / Math.abs(matrix.value(entry)));
      }
      editor.substituteAffine(column, binary, atOne - atZero, atZero);
    }
  }

  private int largestBinary(int row) {
    int best = END;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (problem.isBinary(matrix.column(entry))
          && (best == END || Math.abs(matrix.value(entry)) > Math.abs(matrix.value(best)))) {
        best = entry;
      }
    }
    return best;
  }

  /** Returns whether so little room above the row's least activity pins the entry's column. */
  private boolean isForced(int entry, double room) {
    double size = Math.abs(matrix.value(entry));
    return problem.isInteger(matrix.column(entry))
        ? room < size - 2 * Tolerances.FEASIBILITY
        : room <= 0
            || (room <= Tolerances.EPSILON
                && editor.isImperceptible(matrix.column(entry), room / size));
  }

  private boolean isHeldOnlyBy(int lock, int side) {
    int column = matrix.column(lock);
    int direction = side * matrix.value(lock) > 0 ? 1 : -1;
    double range = problem.upper(column) - problem.lower(column);
    if (direction * problem.cost(column) > 0
        || range == 0
        || range > LARGEST_RANGE
        || !permissions.mayRestrict(column)) {
      return false;
    }
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (entry != lock && problem.locks(entry, direction)) {
        return false;
      }
    }
    return true;
  }
}
