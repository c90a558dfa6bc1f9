package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import java.util.Arrays;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;

/**
 * Drops a side of a row that holds under the bounds which other rows imply for its columns. Those
 * bounds are not given to the columns, where they would make the LP degenerate and take its duals.
 * A row that has lost a side vouches for nothing afterwards, so no two rows excuse each other.
 */
final class ImpliedRows extends Reduction {
  private static final int NO_ROW = -1;

  /** At {@code 2 column} the greatest x that a row implies, and after it the greatest -x. */
  private double[] limits = new double[0];

  private int[] sources = new int[0];
  private boolean[] weakened = new boolean[0];

  ImpliedRows(Editor editor) {
    super(editor, "implied-rows", Tier.MEDIUM, Trait.PRESERVES_DUALS);
  }

  @Override
  public void run() {
    editor.work().add(6L * problem.columnCount() + 4L * problem.rowCount());
    limits = new double[2 * problem.columnCount()];
    sources = new int[limits.length];
    weakened = new boolean[problem.rowCount()];
    Arrays.fill(sources, NO_ROW);
    for (int column = 0; column < problem.columnCount(); column++) {
      limits[2 * column] = problem.upper(column);
      limits[2 * column + 1] = -problem.lower(column);
    }
    boolean found = false;
    for (int row = 0; row < problem.rowCount() && !editor.shouldStop(); row++) {
      if (problem.isRowActive(row) && activities.impliesBounds(row)) {
        found |= noteBounds(row);
      }
    }
    for (int row = 0; row < problem.rowCount() && found && !editor.shouldStop(); row++) {
      if (problem.isRowActive(row) && !problem.isEquation(row)) {
        reduce(row);
      }
    }
  }

  private boolean noteBounds(int row) {
    boolean found = false;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      found |= note(2 * matrix.column(entry), activities.impliedUpper(entry), row);
      found |= note(2 * matrix.column(entry) + 1, -activities.impliedLower(entry), row);
    }
    editor.work().add(10L * matrix.rowLength(row));
    return found;
  }

  private boolean note(int slot, double limit, int row) {
    if (limit >= limits[slot] || Math.abs(limit) > BoundTightening.LARGEST_BOUND) {
      return false;
    }
    limits[slot] = limit;
    sources[slot] = row;
    return true;
  }

  private void reduce(int row) {
    double lower = problem.rowLower(row);
    double upper = problem.rowUpper(row);
    for (int side = -1; side <= 1; side += 2) {
      double bound = side > 0 ? upper : -lower;
      if (Double.isFinite(bound) && holds(row, side, bound)) {
        weakened[row] = true;
        problem.dropSide(row, side);
      }
    }
  }

  /** Returns whether the row times a sign stays within a bound. */
  private boolean holds(int row, int sign, double bound) {
    double greatest = 0;
    for (int entry = matrix.firstInRow(row);
        entry != END && Double.isFinite(greatest);
        entry = matrix.nextInRow(entry)) {
      double value = sign * matrix.value(entry);
      int slot = 2 * matrix.column(entry) + (value > 0 ? 0 : 1);
      int source = sources[slot];
      if (source != NO_ROW && source != row && !weakened[source]) {
        greatest += Math.abs(value) * limits[slot];
      } else {
        greatest += sign > 0 ? activities.maxTerm(entry) : -activities.minTerm(entry);
      }
    }
    return greatest <= bound + Activities.noise(bound);
  }
}
