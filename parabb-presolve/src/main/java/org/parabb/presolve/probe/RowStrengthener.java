package org.parabb.presolve.probe;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
import org.parabb.presolve.edit.LearntFacts;
import org.parabb.presolve.edit.Snapshot;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * Coefficient tightening with the bounds that a literal implies. Write an inequality as {@code rest
 * <= b + w * literal} with w positive. If the literal keeps the rest at most R, less than b + w,
 * then w can fall to R - b, or to zero. The new row holds at every feasible point and implies the
 * old one, so it does not matter whether the old one helped to find R.
 *
 * <p>A prober proposes rows by the snapshot. They are strengthened as they stand by then.
 */
final class RowStrengthener {
  /** A literal seldom bounds enough of a longer row, and reading it would cost most of a probe. */
  private static final int LONGEST_ROW = 100;

  /** A coefficient must lose this share, and keeps this share of one unless it vanishes. */
  private static final double SMALLEST_SHARE = 1e-2;

  /** Beyond this, a sum is not accurate enough to take a coefficient from. */
  private static final double LARGEST_MAGNITUDE = 1e6;

  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final Snapshot snapshot;
  private final int[] snapshotColumn;

  /** The team's bounds by side, and for the time of one proposal those that its literal implies. */
  private final double[] globalBounds;

  private final Int2DoubleOpenHashMap impliedBounds = new Int2DoubleOpenHashMap();

  /** Prepares to change the working problem's rows while a team of probers is at work. */
  RowStrengthener(Editor editor, LearntFacts.View view, double[] globalBounds) {
    this.globalBounds = globalBounds;
    problem = editor.problem();
    matrix = problem.matrix();
    snapshot = view.snapshot();
    snapshotColumn = new int[problem.columnCount()];
    for (int column = 0; column < snapshot.columns().length; column++) {
      snapshotColumn[snapshot.columns()[column]] = column;
    }
    impliedBounds.defaultReturnValue(Double.NEGATIVE_INFINITY);
  }

  /**
   * Proposes the rows that a literal relaxes more than it needs to; it has just been tried alone.
   */
  static void propose(
      int literal, Problem snapshot, Domain domain, List<Proposals.Strengthening> proposals) {
    SparseMatrix columns = snapshot.columns();
    int column = Sides.column(literal);
    for (int entry = columns.start(column);
        entry < columns.end(column) && domain.trail().size() > 1;
        entry++) {
      int row = columns.index(entry);
      int sign = Double.isFinite(snapshot.rowUpper(row)) ? 1 : -1;
      domain.work().add(6);
      if (Double.isFinite(snapshot.rowUpper(row)) != Double.isFinite(snapshot.rowLower(row))
          && (sign * columns.value(entry) > 0) == Sides.isUpper(literal)
          && snapshot.rows().length(row) <= LONGEST_ROW
          && hasSlack(row, sign, snapshot, domain)) {
        proposals.add(
            new Proposals.Strengthening(literal, row, localBounds(row, sign, snapshot, domain)));
      }
    }
  }

  /** Returns whether the greatest activity in a domain falls short of a row's side. */
  private static boolean hasSlack(int row, int sign, Problem snapshot, Domain domain) {
    SparseMatrix rows = snapshot.rows();
    double slack = sign > 0 ? snapshot.rowUpper(row) : -snapshot.rowLower(row);
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      slack +=
          Math.abs(rows.value(entry))
              * domain.bound(Sides.ofTerm(rows.index(entry), -sign * rows.value(entry)));
    }
    domain.work().add(3L * rows.length(row));
    return slack > Tolerances.EPSILON;
  }

  private static EntryList localBounds(int row, int sign, Problem snapshot, Domain domain) {
    SparseMatrix rows = snapshot.rows();
    EntryList bounds = new EntryList();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int side = Sides.ofTerm(rows.index(entry), -sign * rows.value(entry));
      if (domain.bound(side) > domain.globalBound(side)) {
        bounds.add(side, domain.bound(side));
      }
    }
    return bounds;
  }

  /** Strengthens a row if it still can be, and returns the share that the coefficient has lost. */
  double apply(Proposals.Strengthening proposal) {
    int row = snapshot.rows()[proposal.row()];
    int entry = matrix.find(row, snapshot.columns()[Sides.column(proposal.literal())]);
    int sign = Double.isFinite(problem.rowUpper(row)) ? 1 : -1;
    if (entry == END
        || !problem.isOneSided(row)
        || (sign * matrix.value(entry) > 0) != Sides.isUpper(proposal.literal())) {
      return 0;
    }
    impliedBounds.clear();
    for (int k = 0; k < proposal.bounds().size(); k++) {
      impliedBounds.put(proposal.bounds().index(k), proposal.bounds().value(k));
    }
    return strengthen(entry, sign);
  }

  private double strengthen(int entry, int sign) {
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
      return 1 - newWeight / weight;
    }
    return 0;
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
        double term = -Math.abs(value) * Math.max(globalBounds[side], impliedBounds.get(side));
        greatest += term;
        magnitude += Math.abs(term);
        globalGreatest -= Math.abs(value) * globalBounds[side];
      }
    }
    // What the global bounds do alone is for the cheaper reductions, which may drop the row.
    boolean isUseful =
        magnitude <= LARGEST_MAGNITUDE && greatest < globalGreatest && globalGreatest > tightLimit;
    return isUseful ? greatest : Double.POSITIVE_INFINITY;
  }
}
