package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;

/**
 * Pairwise dominance, after Gamrath, Koch, Martin, Miltenberger and Weninger. Take each column with
 * either sign. Then x dominates z, of the same type, if raising x and lowering z by as much harms
 * neither a row nor the objective; so some optimum has x at its upper bound or z at its lower.
 *
 * <p>If the upper bound of x is implied, as it is for a binary in a clique row, z is fixed.
 * Otherwise z is at most what the rows allow, or have any use for, with x at that bound; this is
 * predictive bound analysis. The conclusions about x are those of the pair with both signs turned.
 *
 * <p>Every row that locks x upwards also locks z, so the shortest of them holds all candidates, and
 * 64-bit signatures of the locks reject most. A pass has a linear budget, which each success
 * extends, and the next pass goes on where it stopped.
 */
final class DominatedColumns extends Reduction {
  private static final long BASE_BUDGET = 2_000_000;
  private static final long BUDGET_PER_NONZERO = 100;
  private static final long BUDGET_PER_SUCCESS = 20_000;

  /** Predicted bounds succeed too seldom to pay for a search of longer rows. */
  private static final int LONGEST_ROW_FOR_PREDICTION = 50;

  private final ColumnEnds ends;

  /** The signature of a column's locks upwards at {@code 2 column}, and downwards after it. */
  private long[] signatures = new long[0];

  /** The dominating column with its sign, by row. */
  private double[] scattered = new double[0];

  private int nextColumn;
  private long deadline;

  /** A column with a sign, and what is known of its way up. */
  private record Leader(int column, int sign, int locks, boolean open) {}

  DominatedColumns(Editor editor) {
    super(editor, "dominated-columns", Tier.EXHAUSTIVE, Trait.DUAL, Trait.PRESERVES_DUALS);
    ends = new ColumnEnds(editor);
  }

  @Override
  public void run() {
    // Among equations alone, only parallel columns dominate.
    if (!permissions.allowsDualReductions() || !hasInequality()) {
      return;
    }
    computeSignatures();
    scattered = new double[problem.rowCount()];
    deadline = editor.work().ticks() + BASE_BUDGET + BUDGET_PER_NONZERO * matrix.nonzeroCount();
    for (int visited = 0; visited < problem.columnCount(); visited++) {
      if (editor.shouldStop() || editor.work().ticks() > deadline) {
        return;
      }
      int column = nextColumn;
      nextColumn = (column + 1) % problem.columnCount();
      if (matrix.columnLength(column) > 0 && permissions.mayRestrict(column)) {
        search(column, 1);
        search(column, -1);
      }
    }
  }

  private boolean hasInequality() {
    for (int row = 0; row < problem.rowCount(); row++) {
      if (problem.isRowActive(row) && !problem.isEquation(row)) {
        return true;
      }
    }
    return false;
  }

  private void computeSignatures() {
    signatures = new long[2 * problem.columnCount()];
    for (int row = 0; row < problem.rowCount(); row++) {
      long bit = 1L << RandomStream.mix(row);
      long upperBit = Double.isFinite(problem.rowUpper(row)) ? bit : 0;
      long lowerBit = Double.isFinite(problem.rowLower(row)) ? Long.rotateLeft(bit, 1) : 0;
      for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
        int raising = slot(matrix.column(entry), matrix.value(entry));
        signatures[raising] |= upperBit;
        signatures[raising ^ 1] |= lowerBit;
      }
    }
  }

  private static int slot(int column, double sign) {
    return sign > 0 ? 2 * column : 2 * column + 1;
  }

  private void search(int column, int sign) {
    int shortest = END;
    int length = Integer.MAX_VALUE;
    int locks = 0;
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (problem.locks(entry, sign)) {
        locks++;
        if (matrix.rowLength(matrix.row(entry)) < length) {
          shortest = entry;
          length = matrix.rowLength(matrix.row(entry));
        }
      }
    }
    boolean open = shortest != END && ends.isOpen(column, sign);
    if (open || (length <= LONGEST_ROW_FOR_PREDICTION && !permissions.keepsDuals())) {
      scatter(column, sign);
      searchRow(new Leader(column, sign, locks, open), matrix.row(shortest));
      scatter(column, 0);
    }
  }

  private void scatter(int column, int factor) {
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      scattered[matrix.row(entry)] = factor * matrix.value(entry);
    }
  }

  private void searchRow(Leader leader, int row) {
    long lockedUp = signatures[slot(leader.column, leader.sign)];
    long lockedDown = signatures[slot(leader.column, -leader.sign)];
    double cost = leader.sign * problem.cost(leader.column);
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      int other = matrix.column(entry);
      int sign = matrix.value(entry) * scattered[row] > 0 ? 1 : -1;
      int slot = slot(other, sign);
      if (((lockedUp & ~signatures[slot]) | (signatures[slot ^ 1] & ~lockedDown)) == 0
          && cost <= sign * problem.cost(other)
          && other != leader.column
          && problem.isInteger(other) == problem.isInteger(leader.column)
          && permissions.mayRestrict(other)
          && dominates(leader, other, sign)) {
        restrict(leader, other, sign);
      }
    }
  }

  private boolean dominates(Leader leader, int other, int sign) {
    int sharedLocks = 0;
    for (int entry = matrix.firstInColumn(other);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      int row = matrix.row(entry);
      if (harms(row, scattered[row] - sign * matrix.value(entry))) {
        return false;
      }
      sharedLocks += harms(row, scattered[row]) ? 1 : 0;
    }
    return sharedLocks == leader.locks;
  }

  private boolean harms(int row, double change) {
    return change != 0
        && Double.isFinite(change > 0 ? problem.rowUpper(row) : problem.rowLower(row));
  }

  private void restrict(Leader leader, int other, int sign) {
    double start = ends.bound(other, -sign);
    double limit = leader.open ? Double.NEGATIVE_INFINITY : predictLimit(leader, other, sign);
    if (Double.isFinite(start) && limit <= sign * start) {
      editor.fix(other, start);
      deadline += BUDGET_PER_SUCCESS;
    } else if (problem.isInteger(other) && Math.abs(limit) <= BoundTightening.LARGEST_BOUND) {
      editor.tighten(
          other,
          sign > 0 ? Double.NEGATIVE_INFINITY : -limit,
          sign > 0 ? limit : Double.POSITIVE_INFINITY);
    }
  }

  /** Returns how large a column, with its sign, need be when the leader is at its upper bound. */
  private double predictLimit(Leader leader, int other, int sign) {
    double range = problem.upper(leader.column) - problem.lower(leader.column);
    boolean integer = problem.isInteger(other);
    double allowed = Double.POSITIVE_INFINITY;
    double useful =
        sign * problem.cost(other) >= 0
            ? sign * ends.bound(other, -sign)
            : Double.POSITIVE_INFINITY;
    for (int entry = matrix.firstInColumn(other);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      // The row is turned so that the column's coefficient is positive.
      int row = matrix.row(entry);
      int turn = sign * matrix.value(entry) > 0 ? 1 : -1;
      double size = Math.abs(matrix.value(entry));
      double rest = turn > 0 ? activities.minWithout(entry) : -activities.maxWithout(entry);
      if (turn * scattered[row] > 0 && Double.isFinite(range)) {
        rest += turn * scattered[row] * range;
      }
      double upper = turn > 0 ? problem.rowUpper(row) : -problem.rowLower(row);
      double lower = turn > 0 ? problem.rowLower(row) : -problem.rowUpper(row);
      double error = activities.room(row, turn).error();
      allowed =
          Math.min(allowed, (upper - rest + error + (integer ? Tolerances.FEASIBILITY : 0)) / size);
      if (Double.isFinite(lower)) {
        useful = Math.max(useful, (lower - rest) / size);
      }
    }
    return integer
        ? Math.min(Tolerances.floor(allowed), Math.ceil(useful))
        : Math.min(allowed, useful);
  }
}
