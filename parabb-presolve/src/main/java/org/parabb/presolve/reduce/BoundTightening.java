package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.core.Tolerances;
import org.parabb.presolve.edit.Editor;

/**
 * Gives columns the bounds that a row implies. Integer columns gain from any, by rounding. A
 * continuous column gains only indirectly, when coefficients and cuts use its bound, and its LP
 * gets more degenerate; so it is tightened later, and only by much.
 */
final class BoundTightening extends RowReduction {
  /** A larger derived bound would help nothing and spoil the sums that it enters. */
  static final double LARGEST_BOUND = 1e8;

  /** A continuous or very wide column must lose this share of its range. */
  static final double WORTHWHILE_SHARE = 0.2;

  static final double WIDE_INTEGER_RANGE = 1000;
  private static final double SMALLEST_GAIN = 1e-3;

  private final boolean continuous;

  private BoundTightening(Editor editor, String name, Tier tier, boolean continuous) {
    super(editor, name, tier);
    this.continuous = continuous;
  }

  static BoundTightening ofIntegers(Editor editor) {
    return new BoundTightening(editor, "integer-bounds", Tier.FAST, false);
  }

  static BoundTightening ofContinuous(Editor editor) {
    return new BoundTightening(editor, "continuous-bounds", Tier.MEDIUM, true);
  }

  @Override
  void reduce(int row) {
    if (!activities.impliesBounds(row)) {
      return;
    }
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      int column = matrix.column(entry);
      if (problem.isInteger(column) != continuous) {
        tighten(entry, column);
      }
    }
    editor.work().add(8L * matrix.rowLength(row));
  }

  private void tighten(int entry, int column) {
    double lower = problem.lower(column);
    double upper = problem.upper(column);
    double slack = continuous ? 0 : Tolerances.FEASIBILITY / Math.abs(matrix.value(entry));
    double newLower = activities.impliedLower(entry) - slack;
    double newUpper = activities.impliedUpper(entry) + slack;
    if (newLower <= lower && newUpper >= upper) {
      return;
    }
    if (continuous && Math.abs(matrix.value(entry)) < Tolerances.FEASIBILITY) {
      return;
    }
    newLower = gains(newLower, lower, upper - lower) ? newLower : lower;
    newUpper = gains(-newUpper, -upper, upper - lower) ? newUpper : upper;
    if (continuous) {
      // Whether the row is violated by more than its tolerance is for the row to say.
      editor.tighten(column, Math.min(newLower, upper), Math.max(newUpper, lower));
    } else {
      editor.tighten(column, newLower, newUpper);
    }
  }

  private boolean gains(double newBound, double bound, double range) {
    if (!continuous && range <= WIDE_INTEGER_RANGE) {
      return newBound > bound;
    }
    double scale = Double.isFinite(range) ? range : Math.abs(newBound);
    return Math.abs(newBound) <= LARGEST_BOUND
        && newBound - bound > Math.max(SMALLEST_GAIN, WORTHWHILE_SHARE * scale);
  }
}
