package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import java.util.Arrays;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * Bounds on the row duals y, by propagation in the dual problem. A row without an upper bound has
 * {@code y >= 0}, and a column that can always move up has {@code a' y <= c}; likewise downwards.
 *
 * <p>The columns and the signs of rows that a bound rests on are its premises. They are noted,
 * because whoever uses the bounds must leave the premises in the problem.
 */
final class RowDualBounds {
  /** Larger bounds decide nothing, and their rounding errors could. */
  private static final double LARGEST_BOUND = 1e9;

  /** A sum below this share of its terms' magnitudes is zero. */
  private static final double CANCELLATION = 1e-13;

  private static final double LARGEST_NOISE = 1e-10;

  /** A bound must gain this share, which ends slow convergence. */
  private static final double SMALLEST_GAIN = 1e-6;

  private static final int NO_COLUMN = -1;

  private final EditableMatrix matrix;
  private final WorkingProblem problem;

  /** At {@code 2 row} the least y, and at {@code 2 row + 1} the least -y. */
  private final double[] least;

  private final int[] source;
  private final boolean[] premiseColumns;
  private final boolean[] premiseRows;

  private double slack;
  private double magnitude;
  private int infiniteTerms;

  RowDualBounds(WorkingProblem problem) {
    this.problem = problem;
    matrix = problem.matrix();
    least = new double[2 * problem.rowCount()];
    source = new int[least.length];
    premiseColumns = new boolean[problem.columnCount()];
    premiseRows = new boolean[problem.rowCount()];
    Arrays.fill(source, NO_COLUMN);
    for (int row = 0; row < problem.rowCount(); row++) {
      least[2 * row] = Double.isFinite(problem.rowUpper(row)) ? Double.NEGATIVE_INFINITY : 0;
      least[2 * row + 1] = Double.isFinite(problem.rowLower(row)) ? Double.NEGATIVE_INFINITY : 0;
    }
  }

  /** Returns the least value of a row's dual times a sign. */
  double least(int row, int sign) {
    return least[side(row, sign)];
  }

  /** Returns whether moving a column up (1) or down (-1) has no positive reduced cost. */
  boolean neverCosts(int column, int direction) {
    sum(column, direction, 0);
    return infiniteTerms == 0 && slack <= noise();
  }

  /** Uses that a column can always move in a direction, and returns whether a bound gained. */
  boolean propagate(int column, int direction) {
    sum(column, direction, 1);
    if (infiniteTerms > 1) {
      return false;
    }
    boolean gained = false;
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      double value = direction * matrix.value(entry);
      int side = side(matrix.row(entry), value);
      if (infiniteTerms == 0 || least[side] == Double.NEGATIVE_INFINITY) {
        double room = infiniteTerms == 0 ? slack + Math.abs(value) * least[side] : slack;
        room = Math.abs(room) <= noise() ? 0 : room;
        gained |= raise(side ^ 1, -room / Math.abs(value), column);
      }
    }
    if (gained && matrix.columnLength(column) > 1) {
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        notePremise(side(matrix.row(entry), direction * matrix.value(entry)));
      }
    }
    return gained;
  }

  /** Ends propagation: the columns that gave the final bounds become premises too. */
  void finish() {
    for (int column : source) {
      if (column != NO_COLUMN) {
        premiseColumns[column] = true;
      }
    }
  }

  /** Returns whether some bound rests on a column. */
  boolean restsOnColumn(int column) {
    return premiseColumns[column];
  }

  /** Returns whether some derived bound rests on the sign of a row's dual. */
  boolean restsOnRow(int row) {
    return premiseRows[row];
  }

  /** Sums the finite terms of the greatest reduced cost of a move, unless too many are not. */
  private void sum(int column, int direction, int mostInfiniteTerms) {
    slack = direction * problem.cost(column);
    magnitude = Math.abs(slack);
    infiniteTerms = 0;
    for (int entry = matrix.firstInColumn(column);
        entry != END && infiniteTerms <= mostInfiniteTerms;
        entry = matrix.nextInColumn(entry)) {
      double value = direction * matrix.value(entry);
      double term = Math.abs(value) * least[side(matrix.row(entry), value)];
      if (term == Double.NEGATIVE_INFINITY) {
        infiniteTerms++;
      } else {
        slack -= term;
        magnitude += Math.abs(term);
      }
    }
  }

  /** Beside a penalty's dual, even a small share could be a whole cost of another column. */
  private double noise() {
    return Math.min(CANCELLATION * magnitude, LARGEST_NOISE);
  }

  private boolean raise(int side, double bound, int column) {
    // Crossing bounds mean that there is no optimum, and the LP will say why.
    if (Math.abs(bound) > LARGEST_BOUND
        || bound - least[side] <= SMALLEST_GAIN * (1 + Math.abs(bound))
        || bound > -least[side ^ 1]) {
      return false;
    }
    least[side] = bound;
    source[side] = column;
    return true;
  }

  private void notePremise(int side) {
    if (source[side] != NO_COLUMN) {
      premiseColumns[source[side]] = true;
    } else if (least[side] == 0) {
      premiseRows[side / 2] = true;
    }
  }

  private static int side(int row, double sign) {
    return sign > 0 ? 2 * row : 2 * row + 1;
  }
}
