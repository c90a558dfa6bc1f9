package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.WorkingProblem;

/** Tests of whether an equation carries integrality from its other columns to one of them. */
final class Integrality {
  /** Far below the tolerance of a solution, since the error multiplies by the columns' values. */
  private static final double NOISE = ParallelLines.NOISE;

  /** The product of two whole numbers up to here fits a long. */
  private static final double LARGEST_WHOLE = 1e9;

  private Integrality() {}

  /** Returns whether an entry is an exact, moderate integer and its column is integer. */
  static boolean isWholeTerm(WorkingProblem problem, int entry) {
    EditableMatrix matrix = problem.matrix();
    return problem.isInteger(matrix.column(entry)) && isModerateInteger(matrix.value(entry));
  }

  /** Returns whether a row remains and is an equation of whole terms with a whole sum. */
  static boolean isDiophantine(WorkingProblem problem, int row) {
    if (!problem.isRowActive(row)
        || !problem.isEquation(row)
        || !isModerateInteger(problem.rowUpper(row))) {
      return false;
    }
    EditableMatrix matrix = problem.matrix();
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (!isWholeTerm(problem, entry)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isModerateInteger(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST_WHOLE;
  }

  /** Returns whether a computed ratio is an integer up to rounding. */
  static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= NOISE * Math.min(Math.abs(value), 1e3);
  }

  /** Returns whether the rest of an entry's row, over the entry, only takes whole values. */
  static boolean restIsIntegral(WorkingProblem problem, int pivotEntry) {
    EditableMatrix matrix = problem.matrix();
    double pivot = matrix.value(pivotEntry);
    int row = matrix.row(pivotEntry);
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (entry != pivotEntry
          && !(problem.isInteger(matrix.column(entry)) && isWhole(matrix.value(entry) / pivot))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether eliminating an entry's column by its equation loses no integrality. */
  static boolean survivesSubstitution(WorkingProblem problem, int entry) {
    EditableMatrix matrix = problem.matrix();
    return !problem.isInteger(matrix.column(entry))
        || (isWhole(problem.rowUpper(matrix.row(entry)) / matrix.value(entry))
            && restIsIntegral(problem, entry));
  }
}
