package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * Finds the columns that one column dominates. Every row that locks it upwards also locks them, so
 * the shortest of these rows holds all candidates, and 64-bit signatures of the locks reject most.
 * It only reads the problem, so several searches can run at once.
 */
final class DominanceSearch {
  /**
   * A column with a sign, and what is known of its way up: its locks, and the shortest of their
   * rows.
   */
  record Leader(int column, int sign, int locks, int row, boolean open) {}

  /** Takes a dominated column with its sign, and returns whether to go on. */
  interface Visitor {
    boolean visit(int column, int sign);
  }

  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final Permissions permissions;
  private final long[] signatures;

  /** The leader with its sign, by row. */
  private final double[] scattered;

  DominanceSearch(Editor editor, long[] signatures) {
    problem = editor.problem();
    matrix = problem.matrix();
    permissions = editor.permissions();
    this.signatures = signatures;
    scattered = new double[problem.rowCount()];
  }

  /**
   * Returns the signature of each column's locks upwards at {@code 2 column}, and downwards after
   * it.
   */
  static long[] signatures(WorkingProblem problem) {
    EditableMatrix matrix = problem.matrix();
    long[] signatures = new long[2 * problem.columnCount()];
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
    return signatures;
  }

  private static int slot(int column, double sign) {
    return sign > 0 ? 2 * column : 2 * column + 1;
  }

  /** Returns the leader's coefficient in a row, with its sign, during a visit. */
  double coefficient(int row) {
    return scattered[row];
  }

  /** Visits the columns that a leader dominates, and returns whether the visitor ended that. */
  boolean run(Leader leader, Visitor visitor, WorkCounter work) {
    scatter(leader.column, leader.sign, work);
    long lockedUp = signatures[slot(leader.column, leader.sign)];
    long lockedDown = signatures[slot(leader.column, -leader.sign)];
    double cost = leader.sign * problem.cost(leader.column);
    boolean goesOn = true;
    for (int entry = matrix.firstInRow(leader.row, work);
        entry != END && goesOn;
        entry = matrix.nextInRow(entry)) {
      int other = matrix.column(entry);
      int sign = matrix.value(entry) * scattered[leader.row] > 0 ? 1 : -1;
      int slot = slot(other, sign);
      if (((lockedUp & ~signatures[slot]) | (signatures[slot ^ 1] & ~lockedDown)) == 0
          && cost <= sign * problem.cost(other)
          && other != leader.column
          && problem.isInteger(other) == problem.isInteger(leader.column)
          && permissions.mayRestrict(other)
          && dominates(leader, other, sign, work)) {
        goesOn = visitor.visit(other, sign);
      }
    }
    scatter(leader.column, 0, work);
    return !goesOn;
  }

  private void scatter(int column, int factor, WorkCounter work) {
    for (int entry = matrix.firstInColumn(column, work);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      scattered[matrix.row(entry)] = factor * matrix.value(entry);
    }
  }

  private boolean dominates(Leader leader, int other, int sign, WorkCounter work) {
    int sharedLocks = 0;
    for (int entry = matrix.firstInColumn(other, work);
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
}
