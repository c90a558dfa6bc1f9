package org.parabb.cuts.generator;

import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;

/** A movable window on one row of an LP, be it the problem's or a cut. */
final class LpRow {
  private int[] columns = new int[0];
  private double[] values = new double[0];
  private int start;
  private int length;
  private double lower;
  private double upper;

  /** Moves the window, and returns it. */
  LpRow moveTo(LpSnapshot snapshot, int row) {
    Problem problem = snapshot.problem();
    if (row < problem.rowCount()) {
      columns = problem.rows().indices();
      values = problem.rows().values();
      start = problem.rows().starts()[row];
      length = problem.rows().length(row);
      lower = problem.rowLower()[row];
      upper = problem.rowUpper()[row];
    } else {
      SparseRow cut = snapshot.cut(row);
      columns = cut.indices();
      values = cut.values();
      start = 0;
      length = cut.length();
      lower = cut.lower();
      upper = cut.upper();
    }
    return this;
  }

  /** Returns the number of entries. */
  int length() {
    return length;
  }

  /** Returns an entry's column. */
  int column(int entry) {
    return columns[start + entry];
  }

  /** Returns an entry's coefficient. */
  double value(int entry) {
    return values[start + entry];
  }

  /** Returns the row's lower bound. */
  double lower() {
    return lower;
  }

  /** Returns the row's upper bound. */
  double upper() {
    return upper;
  }

  void addTo(LinearForm form, double multiplier) {
    for (int entry = start; entry < start + length; entry++) {
      form.add(columns[entry], multiplier, values[entry]);
    }
  }
}
