package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.core.Noise;
import org.parabb.model.numerics.Tolerances;

/** What the columns' bounds imply for each row, and what a row then implies for one column. */
public final class Activities {
  /** The relative error to expect of an activity. */
  private static final double ROUNDING = 1e-15;

  /** Up to this cost, the noise of a value is below the absolute gap. */
  private static final double MODERATE_COST = 100;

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
    int row = matrix.row(entry);
    least.add(row, minTerm(entry), termError(entry, -1), sign);
    greatest.add(row, maxTerm(entry), termError(entry, 1), sign);
  }

  /** Returns the bound at which an entry's term is greatest (1) or least (-1). */
  private double extreme(int entry, int end) {
    int column = matrix.column(entry);
    return end * matrix.value(entry) > 0 ? problem.upper(column) : problem.lower(column);
  }

  /** Returns the error of an entry's greatest (1) or least (-1) term; zero if that is infinite. */
  private double termError(int entry, int end) {
    double bound = extreme(entry, end);
    double term = matrix.value(entry) * bound;
    double relative = matrix.relativeError(entry) + Noise.ofTyped(bound) + Noise.ofTyped(term);
    return relative == 0 || Double.isInfinite(term) ? 0 : relative * Math.abs(term);
  }

  /** Returns an entry's greatest (1) or least (-1) term. */
  public Inexact term(int entry, int end) {
    return new Inexact(matrix.value(entry) * extreme(entry, end), termError(entry, end));
  }

  /** Returns a row's greatest (1) or least (-1) activity. */
  private Inexact activity(int row, int end) {
    ActivitySums sums = end > 0 ? greatest : least;
    return new Inexact(sums.total(row), sums.errorOf(row, sums.total(row), 0));
  }

  /** Returns how far the activity can stay inside a row's upper (1) or lower (-1) side. */
  public Inexact room(int row, int side) {
    Inexact difference = problem.side(row, side).minus(activity(row, -side));
    return side > 0 ? difference : difference.negate();
  }

  /**
   * Returns how far the activity can pass a row's upper (1) or lower (-1) side, which is finite.
   */
  public Inexact excess(int row, int side) {
    Inexact difference = activity(row, side).minus(problem.side(row, side));
    return side > 0 ? difference : difference.negate();
  }

  /** Returns the upper (1) or lower (-1) bound on an entry's column that its row implies. */
  public Inexact impliedBound(int entry, int direction) {
    int row = matrix.row(entry);
    int side = limitingSide(entry, direction);
    ActivitySums sums = side > 0 ? least : greatest;
    double sum = rest(entry, side);
    Inexact rest = new Inexact(sum, sums.errorOf(row, sum, termError(entry, -side)));
    return problem.side(row, side).minus(rest).over(matrix.inexact(entry));
  }

  /** Returns the value of {@link #impliedBound} alone, which is cheaper. */
  private double impliedValue(int entry, int direction) {
    int row = matrix.row(entry);
    int side = limitingSide(entry, direction);
    double limit = side > 0 ? problem.rowUpper(row) : problem.rowLower(row);
    return (limit - rest(entry, side)) / matrix.value(entry);
  }

  /**
   * Returns the row's side, upper (1) or lower (-1), that stops a column going up (1) or down (-1).
   */
  private int limitingSide(int entry, int direction) {
    return matrix.value(entry) > 0 ? direction : -direction;
  }

  /** Returns the activity of the rest of an entry's row that leaves most room to a side. */
  private double rest(int entry, int side) {
    return side > 0 ? minWithout(entry) : maxWithout(entry);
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
    return matrix.value(entry) * extreme(entry, -1);
  }

  /** Returns the greatest value of an entry's term. */
  public double maxTerm(int entry) {
    return matrix.value(entry) * extreme(entry, 1);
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
    return impliedValue(entry, -1);
  }

  /** Returns the upper bound on an entry's column that its row and the other bounds imply. */
  public double impliedUpper(int entry) {
    return impliedValue(entry, 1);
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
      if (impliedLower(entry) >= lower - boundNoise(column, lower)) {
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
      if (impliedUpper(entry) <= upper + boundNoise(column, upper)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how far a column may pass a bound without the objective gaining by it. */
  private double boundNoise(int column, double bound) {
    return noise(bound) / Math.max(1, Math.abs(problem.cost(column)) / MODERATE_COST);
  }
}
