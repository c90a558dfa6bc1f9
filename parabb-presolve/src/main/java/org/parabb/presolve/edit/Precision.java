package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

/**
 * Says which changes of variables leave numbers that can be relied on. Two things spoil them.
 *
 * <p>Large numbers drown small ones. A penalty of 1e12 on a column that is zero at the optimum does
 * no harm; moved to other columns, it leaves terms of 1e12 that must cancel, and the objective with
 * three digits. And nearly parallel rows cancel: what is left of 0.66667 less two thirds has lost
 * five digits, and whatever divides by it magnifies every other error as much.
 */
public final class Precision {
  /** Adding more to a number rounds it by a noticeable part of the tolerances. */
  private static final double LARGEST_SHIFT = 1e8;

  /** The relative error that an entry may reach; cuts and proofs allow for this much. */
  private static final double LARGEST_ENTRY_ERROR = 1e-13;

  /** The error that one step may add to a row's sides, or to the objective. */
  private static final double LARGEST_ADDED_ERROR = 1e-7;

  /** The error that a cost may reach, as a share of itself or of the objective's scale. */
  private static final double LARGEST_COST_ERROR = 1e-11;

  private Precision() {}

  /** Says whether an entry's column may be replaced by means of its row, held at {@code rhs}. */
  public static boolean survivesSubstitution(WorkingProblem problem, int pivot, double rhs) {
    EditableMatrix matrix = problem.matrix();
    int row = matrix.row(pivot);
    Inexact side = new Inexact(rhs, problem.sideError(row));
    if (!objectiveSurvives(problem, pivot, side)) {
      return false;
    }
    for (int entry = matrix.firstInColumn(matrix.column(pivot));
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      Inexact multiple = matrix.inexact(entry).over(matrix.inexact(pivot)).negate();
      if (entry != pivot
          && !(sidesSurvive(multiple.times(side))
              && entriesSurvive(problem, matrix.row(entry), pivot, multiple))) {
        return false;
      }
    }
    return true;
  }

  private static boolean objectiveSurvives(WorkingProblem problem, int pivot, Inexact side) {
    EditableMatrix matrix = problem.matrix();
    Inexact multiple = problem.inexactCost(matrix.column(pivot)).over(matrix.inexact(pivot));
    if (multiple.value() == 0) {
      return true;
    }
    for (int entry = matrix.firstInRow(matrix.row(pivot));
        entry != END;
        entry = matrix.nextInRow(entry)) {
      Inexact change = multiple.times(matrix.inexact(entry)).negate();
      if (entry != pivot && !costSurvives(problem, matrix.column(entry), change)) {
        return false;
      }
    }
    return offsetSurvives(problem, multiple.times(side));
  }

  private static boolean entriesSurvive(
      WorkingProblem problem, int row, int pivot, Inexact multiple) {
    EditableMatrix matrix = problem.matrix();
    for (int entry = matrix.firstInRow(matrix.row(pivot));
        entry != END;
        entry = matrix.nextInRow(entry)) {
      Inexact change = multiple.times(matrix.inexact(entry));
      if (entry != pivot && !entrySurvives(problem, row, matrix.column(entry), change)) {
        return false;
      }
    }
    return true;
  }

  /** Says whether a column may be replaced by {@code slope * other + shift}. */
  static boolean survivesReplacement(
      WorkingProblem problem, int column, int other, double slope, double shift) {
    EditableMatrix matrix = problem.matrix();
    Inexact factor = Inexact.typed(slope);
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (!entrySurvives(problem, matrix.row(entry), other, factor.times(matrix.inexact(entry)))) {
        return false;
      }
    }
    return costSurvives(problem, other, factor.times(problem.inexactCost(column)))
        && survivesShift(problem, column, shift);
  }

  /** Says whether a column's zero may move by {@code shift}. */
  static boolean survivesShift(WorkingProblem problem, int column, double shift) {
    if (shift == 0) {
      return true;
    }
    EditableMatrix matrix = problem.matrix();
    Inexact distance = Inexact.typed(shift);
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (!sidesSurvive(distance.times(matrix.inexact(entry)))) {
        return false;
      }
    }
    return offsetSurvives(problem, distance.times(problem.inexactCost(column)));
  }

  /** Says whether an amount may be added to a row's sides. */
  public static boolean sidesSurvive(Inexact change) {
    return Math.abs(change.value()) <= LARGEST_SHIFT && change.error() <= LARGEST_ADDED_ERROR;
  }

  /** Says whether a sum of entries cancels, or else keeps enough of its digits. */
  public static boolean isReliable(Inexact sum) {
    return sum.cancels() || sum.error() <= LARGEST_ENTRY_ERROR * Math.abs(sum.value());
  }

  private static boolean entrySurvives(
      WorkingProblem problem, int row, int column, Inexact change) {
    int entry = problem.matrix().find(row, column);
    return isReliable(entry == END ? change : change.plus(problem.matrix().inexact(entry)));
  }

  private static boolean costSurvives(WorkingProblem problem, int column, Inexact change) {
    Inexact sum = problem.inexactCost(column).plus(change);
    double present = Math.max(1, Math.abs(problem.cost(column)));
    return Math.abs(change.value()) <= LARGEST_SHIFT * present
        && sum.error()
            <= LARGEST_COST_ERROR * Math.max(problem.objective().scale(), Math.abs(sum.value()));
  }

  private static boolean offsetSurvives(WorkingProblem problem, Inexact change) {
    return Math.abs(change.value()) <= LARGEST_SHIFT * problem.objective().scale()
        && change.error() <= LARGEST_ADDED_ERROR * problem.objective().scale();
  }
}
