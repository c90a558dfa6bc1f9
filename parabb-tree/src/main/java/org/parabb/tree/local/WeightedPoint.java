package org.parabb.tree.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * A point within the bounds, with its rows' activities, the list of those that it violates, and a
 * weight for each row that grows while the row stays violated.
 */
final class WeightedPoint {
  /** Half of the tolerance is left for the drift of the activities. */
  private static final double SLACK = Tolerances.FEASIBILITY / 2;

  private static final int SATISFIED = -1;

  private final Problem problem;
  private final SparseMatrix columns;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final WorkCounter work;
  private final double[] values;
  private final double[] activities;
  private final int[] weights;
  private final int[] places;
  private final IntArrayList violated = new IntArrayList();
  private double objective;

  WeightedPoint(Problem problem, WorkCounter work) {
    this.problem = problem;
    this.work = work;
    columns = problem.columns();
    rowLower = problem.rowLower();
    rowUpper = problem.rowUpper();
    values = new double[problem.columnCount()];
    activities = new double[problem.rowCount()];
    weights = new int[activities.length];
    places = new int[activities.length];
  }

  /** Goes to the nearest point with whole integers within the bounds, and forgets the weights. */
  void reset(double[] start) {
    for (int column = 0; column < values.length; column++) {
      double value = problem.isInteger(column) ? Math.rint(start[column]) : start[column];
      values[column] = Math.max(problem.lower(column), Math.min(problem.upper(column), value));
    }
    Arrays.fill(weights, 1);
    recompute();
  }

  /** Clears the rounding errors that moves have left. */
  void recompute() {
    violated.clear();
    Arrays.fill(places, SATISFIED);
    for (int row = 0; row < activities.length; row++) {
      activities[row] = problem.rows().dot(row, values);
      file(row);
    }
    objective = problem.objective(values);
    work.add(2L * problem.nonzeroCount() + 10L * (values.length + activities.length));
  }

  /** Returns the values, not to be written. */
  double[] values() {
    return values;
  }

  double objective() {
    return objective;
  }

  IntArrayList violated() {
    return violated;
  }

  /** Returns the change of a row's activity that satisfies it; zero if it is satisfied. */
  double deficit(int row) {
    return Math.max(rowLower[row], Math.min(rowUpper[row], activities[row])) - activities[row];
  }

  void raiseWeights() {
    for (int k = 0; k < violated.size(); k++) {
      weights[violated.getInt(k)]++;
    }
    work.add(2L * violated.size());
  }

  /**
   * Returns the weight of the rows that a move satisfies, less that of those that it violates. A
   * row that is violated before and after counts half, by whether it comes nearer.
   */
  double score(int column, double step) {
    long halves = 0;
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      int row = columns.index(entry);
      double before = excess(row, activities[row]);
      double after = excess(row, activities[row] + step * columns.value(entry));
      if (before > SLACK) {
        halves += (after <= SLACK ? 2L : after < before ? 1 : -1) * weights[row];
      } else if (after > SLACK) {
        halves -= 2L * weights[row];
      }
    }
    work.add(20 + 5L * columns.length(column));
    return halves / 2.0;
  }

  /** Returns how far a column can go in a direction before it violates a bound or a row. */
  double room(int column, int direction) {
    double room =
        direction > 0
            ? problem.upper(column) - values[column]
            : values[column] - problem.lower(column);
    for (int entry = columns.start(column); entry < columns.end(column) && room > 0; entry++) {
      int row = columns.index(entry);
      double slope = direction * columns.value(entry);
      room =
          Math.min(room, ((slope > 0 ? rowUpper[row] : rowLower[row]) - activities[row]) / slope);
      work.add(6);
    }
    return Math.max(0, problem.isInteger(column) ? Math.floor(room + Tolerances.EPSILON) : room);
  }

  void move(int column, double step) {
    values[column] += step;
    objective += step * problem.cost(column);
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      activities[columns.index(entry)] += step * columns.value(entry);
      file(columns.index(entry));
    }
    work.add(20 + 7L * columns.length(column));
  }

  private double excess(int row, double activity) {
    double above = activity - rowUpper[row];
    double below = rowLower[row] - activity;
    return above > below ? above : below;
  }

  private void file(int row) {
    boolean isViolated = excess(row, activities[row]) > SLACK;
    if (isViolated && places[row] == SATISFIED) {
      places[row] = violated.size();
      violated.add(row);
    } else if (!isViolated && places[row] != SATISFIED) {
      int last = violated.popInt();
      if (last != row) {
        violated.set(places[row], last);
        places[last] = places[row];
      }
      places[row] = SATISFIED;
    }
  }
}
