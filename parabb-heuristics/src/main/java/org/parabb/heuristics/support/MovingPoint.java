package org.parabb.heuristics.support;

import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;
import org.parabb.model.view.Work;

/**
 * A point that moves a column at a time, with its rows' activities and the set of violated rows.
 * Building it reads the whole matrix; a move, or a question about one, reads one column.
 */
public final class MovingPoint {
  private final ProblemView problem;
  private final MatrixView columns;
  private final Work work;
  private final double[] values;
  private final double[] activity;
  private final IndexSet violated;

  /** Starts at a copy of {@code start}. */
  public MovingPoint(ProblemView problem, VectorView start, Work work) {
    this.problem = problem;
    this.work = work;
    columns = problem.columns();
    values = start.toArray();
    activity = new double[problem.rowCount()];
    violated = new IndexSet(problem.rowCount());
    for (int row = 0; row < activity.length; row++) {
      activity[row] = problem.rows().dot(row, values);
      violated.set(row, violation(row, activity[row]) > Tolerances.FEASIBILITY);
    }
    work.add(2L * problem.nonzeroCount() + 8L * activity.length + values.length);
  }

  /** Returns a view of the values, which follows the moves. */
  public VectorView values() {
    return VectorView.of(values);
  }

  /** Returns a column's value. */
  public double value(int column) {
    return values[column];
  }

  /**
   * Submits the point, unless a move has overflowed, and returns whether it is the new incumbent.
   */
  public boolean submitTo(HeuristicView view) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return view.submit(values);
  }

  /** Returns a row's activity. */
  public double activity(int row) {
    return activity[row];
  }

  /** Returns the violated rows, not to be changed. */
  public IndexSet violatedRows() {
    return violated;
  }

  /** Returns how far an activity is outside a row's bounds. */
  public double violation(int row, double rowActivity) {
    double above = rowActivity - problem.rowUpper(row);
    if (above > 0) {
      return above;
    }
    double below = problem.rowLower(row) - rowActivity;
    return below > 0 ? below : 0;
  }

  /** Gives a column a new value. */
  public void move(int column, double value) {
    double change = value - values[column];
    values[column] = value;
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      int row = columns.index(entry);
      activity[row] += columns.value(entry) * change;
      violated.set(row, violation(row, activity[row]) > Tolerances.FEASIBILITY);
    }
    work.add(10 + 6L * columns.length(column));
  }

  /** Returns how far a column can go in a direction, 1 or -1, before a bound or a row stops it. */
  public double room(int column, int direction) {
    double bound = direction > 0 ? problem.upper(column) : problem.lower(column);
    double room = direction * (bound - values[column]);
    int first = columns.start(column);
    int entry = first;
    for (; entry < columns.end(column) && room > 0; entry++) {
      int row = columns.index(entry);
      double slope = direction * columns.value(entry);
      double limit = slope > 0 ? problem.rowUpper(row) : problem.rowLower(row);
      room = Math.min(room, (limit - activity[row]) / slope);
    }
    work.add(10 + 5L * (entry - first));
    return Math.max(0, room);
  }
}
