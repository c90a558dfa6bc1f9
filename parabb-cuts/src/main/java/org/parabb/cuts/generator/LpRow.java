package org.parabb.cuts.generator;

import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;

/** A movable window on one row of an LP, be it the problem's or a cut. */
public final class LpRow {
  private int[] columns = new int[0];
  private double[] values = new double[0];
  private int start;
  private int length;
  private double lower;
  private double upper;

  /** Creates a window on an empty row. */
  public LpRow() {}

  /** Moves the window, and returns it. */
  public LpRow moveTo(LpSnapshot snapshot, int row) {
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
  public int length() {
    return length;
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns[start + entry];
  }

  /** Returns an entry's coefficient. */
  public double value(int entry) {
    return values[start + entry];
  }

  /** Returns the row's lower bound. */
  public double lower() {
    return lower;
  }

  /** Returns the row's upper bound. */
  public double upper() {
    return upper;
  }

  void addTo(LinearForm form, double multiplier) {
    for (int entry = start; entry < start + length; entry++) {
      form.add(columns[entry], multiplier, values[entry]);
    }
  }
}
