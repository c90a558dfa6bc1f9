package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
import org.parabb.presolve.edit.Precision;
import org.parabb.presolve.postsolve.CostShift;
import org.parabb.presolve.postsolve.Line;
import org.parabb.presolve.postsolve.SlackColumn;

/**
 * Removes a column that has one row and serves as its slack.
 *
 * <p>In an equation, the column's cost can be moved to the other columns. Without cost, it only
 * widens the row's bounds. And if its cost pushes it against an inequality before it reaches its
 * own bound, that row is tight in every optimum and becomes an equation first.
 */
final class SingletonColumns extends Reduction {
  /** The least ratio of the column's coefficient to the largest of its row. */
  private static final double SMALLEST_RATIO = 1e-6;

  /** Each removal copies its row, so a long row gives up only so many columns. */
  private static final int COPIES_PER_NONZERO = 5;

  private static final int EXTRA_COPIES = 10_000;

  /** The entries that may still be copied. */
  private long copiesLeft;

  SingletonColumns(Editor editor) {
    super(editor, "singleton-columns", Tier.MEDIUM, Trait.DUAL, Trait.PRESERVES_DUALS);
    copiesLeft = (long) COPIES_PER_NONZERO * matrix.nonzeroCount() + EXTRA_COPIES;
  }

  @Override
  public void run() {
    editor.work().add(2L * problem.columnCount());
    // Free columns first: they take their rows with them, which another slack would prevent.
    for (int pass = 0; pass < 2; pass++) {
      for (int column = 0; column < problem.columnCount() && copiesLeft > 0; column++) {
        if (matrix.columnLength(column) == 1 && permissions.mayRemove(column)) {
          reduce(column, matrix.firstInColumn(column), pass == 0);
          if (editor.shouldStop()) {
            return;
          }
        }
      }
    }
  }

  private void reduce(int column, int entry, boolean onlyFree) {
    int row = matrix.row(entry);
    boolean lowerImplied = activities.isLowerImplied(column);
    boolean upperImplied = activities.isUpperImplied(column);
    boolean isFree = lowerImplied && upperImplied;
    double cost = problem.cost(column);
    double tightBound =
        cost * matrix.value(entry) > 0 ? problem.rowLower(row) : problem.rowUpper(row);
    boolean becomesTight =
        cost != 0 && Double.isFinite(tightBound) && (cost > 0 ? lowerImplied : upperImplied);
    boolean widens = cost == 0 && !permissions.keepsColumnsLinear();
    boolean applies =
        problem.isEquation(row) || (permissions.mayRestrict(column) && (widens || becomesTight));
    if (!applies || (onlyFree && !isFree) || !isSafe(entry, isFree)) {
      return;
    }
    if (cost != 0) {
      if (!Precision.survivesSubstitution(problem, entry, tightBound)) {
        return;
      }
      problem.makeTight(row, cost * matrix.value(entry) > 0 ? -1 : 1);
      double multiple = cost / matrix.value(entry);
      editor.record(new CostShift(row, multiple));
      editor.moveCost(entry);
    }
    absorb(
        entry,
        lowerImplied ? Double.NEGATIVE_INFINITY : problem.lower(column),
        upperImplied ? Double.POSITIVE_INFINITY : problem.upper(column));
  }

  private boolean isSafe(int entry, boolean isFree) {
    int row = matrix.row(entry);
    int column = matrix.column(entry);
    double value = matrix.value(entry);
    if (problem.isInteger(column)) {
      // A bounded integer slack stays: it is worth branching on, and keeps a partition a partition.
      return isFree
          && isWholeOrInfinite(problem.rowLower(row) / value)
          && isWholeOrInfinite(problem.rowUpper(row) / value)
          && Integrality.restIsIntegral(problem, entry);
    }
    // A MIP's objective would grow dense, and its propagation and rounding weak.
    if (!permissions.keepsDuals() && !isFree && problem.cost(column) != 0) {
      return false;
    }
    return Math.abs(value) >= SMALLEST_RATIO * matrix.largestInRow(row);
  }

  private static boolean isWholeOrInfinite(double value) {
    return Double.isInfinite(value) || Integrality.isWhole(value);
  }

  /** Removes the column as a slack within the given bounds, of which implied ones are left out. */
  private void absorb(int entry, double lower, double upper) {
    int row = matrix.row(entry);
    int column = matrix.column(entry);
    double value = matrix.value(entry);
    double rowLower = problem.rowLower(row);
    double rowUpper = problem.rowUpper(row);
    Line rest = editor.rowLine(row, entry);
    copiesLeft -= rest.length();
    editor.record(
        new SlackColumn(
            row,
            column,
            value,
            rest,
            rowLower,
            rowUpper,
            problem.lower(column),
            problem.upper(column)));
    Inexact most = matrix.inexact(entry).times(Inexact.typed(value > 0 ? upper : lower));
    Inexact least = matrix.inexact(entry).times(Inexact.typed(value > 0 ? lower : upper));
    problem.removeColumn(column);
    problem.setRowBounds(row, problem.side(row, -1).minus(most), problem.side(row, 1).minus(least));
  }
}
