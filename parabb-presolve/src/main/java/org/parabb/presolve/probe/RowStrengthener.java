package org.parabb.presolve.probe;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * Coefficient tightening with the bounds that a literal implies. Write an inequality as {@code rest
 * <= b + w * literal} with w positive. If the literal keeps the rest at most R, less than b + w,
 * then w can fall to R - b, or to zero. The new row holds at every feasible point and implies the
 * old one, so it does not matter whether the old one helped to find R.
 */
public final class RowStrengthener {
  /** A literal seldom bounds enough of a longer row, and reading it would cost most of a probe. */
  private static final int LONGEST_ROW = 100;

  /** A coefficient must lose this share, and keeps this share of one unless it vanishes. */
  private static final double SMALLEST_SHARE = 1e-2;

  /** Beyond this, a sum is not accurate enough to take a coefficient from. */
  private static final double LARGEST_MAGNITUDE = 1e6;

  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final Prober prober;
  private final Domain domain;
  private final int[] snapshotColumn;

  /** Prepares to change the working problem's rows while a prober is in use. */
  public RowStrengthener(Editor editor, Prober prober) {
    this.prober = prober;
    problem = editor.problem();
    matrix = problem.matrix();
    domain = prober.domain();
    snapshotColumn = new int[problem.columnCount()];
    int[] columns = prober.view().snapshot().columns();
    for (int column = 0; column < columns.length; column++) {
      snapshotColumn[columns[column]] = column;
    }
  }

  /** Strengthens the rows that a literal relaxes; it has just been tried alone. */
  public void strengthen(int literal) {
    if (domain.trail().size() == 1) {
      return;
    }
    int column = prober.view().snapshot().columns()[Sides.column(literal)];
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      int row = matrix.row(entry);
      int sign = Double.isFinite(problem.rowUpper(row)) ? 1 : -1;
      if (problem.isOneSided(row)
          && (sign * matrix.value(entry) > 0) == Sides.isUpper(literal)
          && matrix.rowLength(row) <= LONGEST_ROW) {
        strengthen(entry, sign);
      }
    }
  }

  private void strengthen(int entry, int sign) {
    int row = matrix.row(entry);
    double coefficient = sign * matrix.value(entry);
    double weight = Math.abs(coefficient);
    double limit = sign > 0 ? problem.rowUpper(row) : -problem.rowLower(row);
    double tightLimit = coefficient > 0 ? limit - weight : limit;
    double rest = greatestRest(entry, sign, tightLimit);
    double excess = Rounding.snap(rest - tightLimit);
    double newWeight =
        excess <= Tolerances.EPSILON ? 0 : Math.max(excess, SMALLEST_SHARE * Math.min(1, weight));
    if (newWeight < (1 - SMALLEST_SHARE) * weight) {
      double error = problem.activities().excess(row, sign).error() + matrix.inexact(entry).error();
      if (coefficient > 0) {
        problem.shiftRow(row, matrix.inexact(entry).negate());
        problem.shiftRow(row, Inexact.exact(sign * newWeight));
      }
      problem.setCoefficient(entry, Math.copySign(newWeight, matrix.value(entry)));
      problem.blurRow(row, error + Math.max(0, rest - tightLimit - newWeight));
      prober.allowance().earnEntries(1 - newWeight / weight);
    }
  }

  /** Returns the greatest activity of the rest of a row, or infinity if it is of no use. */
  private double greatestRest(int skipped, int sign, double tightLimit) {
    double greatest = 0;
    double globalGreatest = 0;
    double magnitude = Math.abs(tightLimit);
    for (int entry = matrix.firstInRow(matrix.row(skipped));
        entry != END;
        entry = matrix.nextInRow(entry)) {
      if (entry != skipped) {
        double value = sign * matrix.value(entry);
        int side = Sides.ofTerm(snapshotColumn[matrix.column(entry)], -value);
        double term = -Math.abs(value) * domain.bound(side);
        greatest += term;
        magnitude += Math.abs(term);
        globalGreatest -= Math.abs(value) * domain.globalBound(side);
      }
    }
    // What the global bounds do alone is for the cheaper reductions, which may drop the row.
    boolean isUseful =
        magnitude <= LARGEST_MAGNITUDE && greatest < globalGreatest && globalGreatest > tightLimit;
    return isUseful ? greatest : Double.POSITIVE_INFINITY;
  }
}
