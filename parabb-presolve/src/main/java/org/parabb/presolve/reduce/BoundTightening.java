package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;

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
    if (activities.impliedLower(entry) - slack <= lower
        && activities.impliedUpper(entry) + slack >= upper) {
      return;
    }
    Inexact least = activities.impliedBound(entry, -1);
    Inexact most = activities.impliedBound(entry, 1);
    double newLower = least.least() - slack;
    double newUpper = most.greatest() + slack;
    boolean raises = gains(newLower, lower, upper - lower);
    boolean lowers = gains(-newUpper, -upper, upper - lower);
    if (!continuous) {
      editor.tighten(column, raises ? newLower : lower, lowers ? newUpper : upper);
    } else if (Math.abs(matrix.value(entry)) >= Tolerances.FEASIBILITY) {
      editor.tighten(
          column, raises ? least : Inexact.exact(lower), lowers ? most : Inexact.exact(upper));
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
