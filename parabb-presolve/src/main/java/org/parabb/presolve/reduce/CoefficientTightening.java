package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;

/**
 * In {@code a' x <= b}, let the greatest activity exceed b by e. The row is redundant once an
 * integer column with {@code |a[j]| > e} is one step from the bound that it has there. So |a[j]|
 * can fall to e, with b adjusted to keep the row as it is at that bound: the integer points stay,
 * and the relaxation shrinks. This is what tames a big M.
 */
final class CoefficientTightening extends RowReduction {
  /** Smaller changes only turn round coefficients into ragged ones. */
  private static final double SMALLEST_CHANGE = 1e-6;

  CoefficientTightening(Editor editor) {
    super(editor, "coefficient-tightening", Tier.FAST);
  }

  @Override
  void reduce(int row) {
    if (!problem.isOneSided(row)) {
      return;
    }
    boolean hasUpper = Double.isFinite(problem.rowUpper(row));
    Inexact passing = activities.excess(row, hasUpper ? 1 : -1);
    double excess = passing.value();
    if (!(passing.least() > 10 * Tolerances.FEASIBILITY) || Double.isInfinite(excess)) {
      return;
    }
    boolean changed = false;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      int column = matrix.column(entry);
      double value = matrix.value(entry);
      if (Math.abs(value) > excess * (1 + SMALLEST_CHANGE) && problem.isInteger(column)) {
        double newValue = Math.copySign(excess, value);
        double bound = (value > 0) == hasUpper ? problem.upper(column) : problem.lower(column);
        problem.shiftRow(row, matrix.inexact(entry).times(Inexact.exact(-bound)));
        problem.setCoefficient(entry, newValue);
        problem.shiftRow(row, Inexact.exact(newValue).times(Inexact.exact(bound)));
        changed = true;
      }
    }
    problem.blurRow(row, changed ? passing.error() : 0);
  }
}
