package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

/**
 * Keeps a change of variables from drowning small numbers in large ones. A penalty of 1e12 on a
 * column that is zero at the optimum does no harm; moved to other columns, it leaves terms of 1e12
 * that must cancel, and the objective with three digits.
 */
public final class Precision {
  /** Adding more to a number rounds it by a noticeable part of the tolerances. */
  private static final double LARGEST_SHIFT = 1e8;

  private Precision() {}

  /** Says whether an entry's column may be replaced by means of its row, held at {@code rhs}. */
  public static boolean survivesSubstitution(WorkingProblem problem, int pivot, double rhs) {
    EditableMatrix matrix = problem.matrix();
    int column = matrix.column(pivot);
    double multiple = problem.cost(column) / matrix.value(pivot);
    double largestCost = 1;
    for (int entry = matrix.firstInRow(matrix.row(pivot));
        entry != END && multiple != 0;
        entry = matrix.nextInRow(entry)) {
      if (entry != pivot) {
        double present = costScale(problem, matrix.column(entry));
        if (Math.abs(multiple * matrix.value(entry)) > LARGEST_SHIFT * present) {
          return false;
        }
        largestCost = Math.max(largestCost, present);
      }
    }
    return survivesShift(problem, column, rhs / matrix.value(pivot), pivot, largestCost);
  }

  /** Says whether a column may be replaced by {@code slope * other + shift}. */
  static boolean survivesReplacement(
      WorkingProblem problem, int column, int other, double slope, double shift) {
    return Math.abs(problem.cost(column) * slope) <= LARGEST_SHIFT * costScale(problem, other)
        && survivesShift(problem, column, shift);
  }

  /** Says whether a column's zero may move by {@code shift}. */
  static boolean survivesShift(WorkingProblem problem, int column, double shift) {
    return survivesShift(problem, column, shift, END, 1);
  }

  private static boolean survivesShift(
      WorkingProblem problem, int column, double shift, int skipped, double costScale) {
    EditableMatrix matrix = problem.matrix();
    for (int entry = matrix.firstInColumn(column);
        entry != END && shift != 0;
        entry = matrix.nextInColumn(entry)) {
      if (entry != skipped && Math.abs(shift * matrix.value(entry)) > LARGEST_SHIFT) {
        return false;
      }
    }
    return Math.abs(shift * problem.cost(column)) <= LARGEST_SHIFT * costScale;
  }

  private static double costScale(WorkingProblem problem, int column) {
    return Math.max(1, Math.abs(problem.cost(column)));
  }
}
