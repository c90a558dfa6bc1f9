package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.core.Tolerances;

/** What the columns' bounds imply for each row, and what a row then implies for one column. */
public final class Activities {
  /** The relative error to expect of an activity. */
  private static final double ROUNDING = 1e-15;

  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final ActivitySums least = new ActivitySums(Double.NEGATIVE_INFINITY);
  private final ActivitySums greatest = new ActivitySums(Double.POSITIVE_INFINITY);

  Activities(WorkingProblem problem, EditableMatrix matrix) {
    this.problem = problem;
    this.matrix = matrix;
  }

  void reserve(int rows) {
    least.reserve(rows);
    greatest.reserve(rows);
  }

  /** Counts an entry in if {@code sign} is 1, and out if it is -1. */
  void count(int entry, int sign) {
    least.add(matrix.row(entry), minTerm(entry), sign);
    greatest.add(matrix.row(entry), maxTerm(entry), sign);
  }

  /** Returns how far two activities of this size may differ and still count as equal. */
  public static double noise(double magnitude) {
    return Tolerances.EPSILON + 10 * ROUNDING * Math.abs(magnitude);
  }

  /** Returns a row's least activity. */
  public double min(int row) {
    return least.total(row);
  }

  /** Returns a row's greatest activity. */
  public double max(int row) {
    return greatest.total(row);
  }

  /** Returns the least value of an entry's term. */
  public double minTerm(int entry) {
    double value = matrix.value(entry);
    int column = matrix.column(entry);
    return value * (value > 0 ? problem.lower(column) : problem.upper(column));
  }

  /** Returns the greatest value of an entry's term. */
  public double maxTerm(int entry) {
    double value = matrix.value(entry);
    int column = matrix.column(entry);
    return value * (value > 0 ? problem.upper(column) : problem.lower(column));
  }

  /** Returns the least activity of the rest of an entry's row. */
  public double minWithout(int entry) {
    return least.without(matrix.row(entry), minTerm(entry));
  }

  /** Returns the greatest activity of the rest of an entry's row. */
  public double maxWithout(int entry) {
    return greatest.without(matrix.row(entry), maxTerm(entry));
  }

  /** Returns whether a row can imply a finite bound on any column. */
  public boolean impliesBounds(int row) {
    return (problem.rowUpper(row) < Double.POSITIVE_INFINITY && least.infiniteTerms(row) <= 1)
        || (problem.rowLower(row) > Double.NEGATIVE_INFINITY && greatest.infiniteTerms(row) <= 1);
  }

  /** Returns the lower bound on an entry's column that its row and the other bounds imply. */
  public double impliedLower(int entry) {
    double value = matrix.value(entry);
    return (value > 0 ? leastTerm(entry) : greatestTerm(entry)) / value;
  }

  /** Returns the upper bound on an entry's column that its row and the other bounds imply. */
  public double impliedUpper(int entry) {
    double value = matrix.value(entry);
    return (value > 0 ? greatestTerm(entry) : leastTerm(entry)) / value;
  }

  /** Returns whether a column's lower bound is infinite or follows from one of its rows. */
  public boolean isLowerImplied(int column) {
    double lower = problem.lower(column);
    if (lower == Double.NEGATIVE_INFINITY) {
      return true;
    }
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (impliedLower(entry) >= lower - noise(lower)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a column's upper bound is infinite or follows from one of its rows. */
  public boolean isUpperImplied(int column) {
    double upper = problem.upper(column);
    if (upper == Double.POSITIVE_INFINITY) {
      return true;
    }
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (impliedUpper(entry) <= upper + noise(upper)) {
        return true;
      }
    }
    return false;
  }

  private double leastTerm(int entry) {
    return problem.rowLower(matrix.row(entry)) - maxWithout(entry);
  }

  private double greatestTerm(int entry) {
    return problem.rowUpper(matrix.row(entry)) - minWithout(entry);
  }
}
