package org.parabb.heuristics.local;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.IndexSet;
import org.parabb.heuristics.support.MovingPoint;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;
import org.parabb.model.view.Work;

/**
 * The moves of {@link FeasibilityJump}. As a function of one column, the weighted violation of the
 * rows is convex and piecewise linear; the column's <em>jump</em> goes to its best value other than
 * the current one, and the <em>gain</em> is the fall in weighted violation.
 *
 * <p>Gains are kept exact for the stored jumps. The jump of a column with more than two values is
 * renewed only when the column moves, or is drawn from a violated row. A move costs the lengths of
 * the column's rows, less those so far inside or outside their sides that no gain changes.
 */
final class Jumps {
  private static final double LEAST_GAIN = 1e-7;

  /** At a local minimum, this many columns of a violated row get new jumps. */
  private static final int RENEWALS = 10;

  private final ProblemView problem;
  private final MatrixView rows;
  private final MatrixView columns;
  private final Work work;
  private final MovingPoint point;
  private final IndexSet improving;

  /** By column: the length of its jump, and the gain. */
  private final double[] steps;

  private final double[] gains;

  /** By row: its weight, the unit of that, and the most that one jump can change its activity. */
  private final double[] weights;

  private final double[] units;
  private final double[] reach;

  /** The steps at which the slope of the violation rises, and by how much. */
  private final DoubleArrayList breakpoints = new DoubleArrayList();

  private final DoubleArrayList slopeRises = new DoubleArrayList();

  /** Starts at the point nearest to zero. */
  Jumps(ProblemView problem, Work work) {
    this.problem = problem;
    this.work = work;
    rows = problem.rows();
    columns = problem.columns();
    double[] start = new double[problem.columnCount()];
    Arrays.setAll(start, column -> Columns.clamp(problem, column, 0));
    point = new MovingPoint(problem, VectorView.of(start), work);
    improving = new IndexSet(start.length);
    steps = new double[start.length];
    gains = new double[start.length];
    units = new double[problem.rowCount()];
    reach = new double[problem.rowCount()];
    for (int row = 0; row < units.length; row++) {
      measure(row);
    }
    weights = units.clone();
    work.add(5L * problem.nonzeroCount());
    for (int column = 0; column < start.length; column++) {
      renew(column);
    }
  }

  private void measure(int row) {
    double magnitudes = 0;
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int column = rows.index(entry);
      double magnitude = Math.abs(rows.value(entry));
      magnitudes += magnitude;
      reach[row] = Math.max(reach[row], magnitude * range(column));
    }
    units[row] = magnitudes > 0 ? rows.length(row) / magnitudes : 1;
  }

  MovingPoint point() {
    return point;
  }

  /** Returns the columns whose jumps gain. */
  IndexSet improving() {
    return improving;
  }

  double gain(int column) {
    return gains[column];
  }

  /** Moves a column by its jump. */
  void jump(int column) {
    double step = steps[column];
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      int row = columns.index(entry);
      double before = point.activity(row);
      double after = before + columns.value(entry) * step;
      if (isNearSide(row, Math.min(before, after), Math.max(before, after))) {
        updateGains(row, before, after);
      }
    }
    work.add(6L * columns.length(column));
    point.move(column, Columns.clamp(problem, column, point.value(column) + step));
    renew(column);
  }

  /** Leaves a local minimum: the violated rows weigh more, and some columns get new jumps. */
  void raiseWeights(RandomStream random) {
    IndexSet violated = point.violatedRows();
    for (int place = 0; place < violated.size(); place++) {
      int row = violated.get(place);
      weights[row] += units[row];
      double activity = point.activity(row);
      double violation = point.violation(row, activity);
      for (int entry = rows.start(row); entry < rows.end(row); entry++) {
        int column = rows.index(entry);
        double jumped = point.violation(row, activity + rows.value(entry) * steps[column]);
        addGain(column, units[row] * (violation - jumped));
      }
      work.add(20 + 6L * rows.length(row));
    }
    int row = violated.pick(random);
    for (int draw = 0; draw < Math.min(RENEWALS, rows.length(row)); draw++) {
      int column = rows.index(rows.start(row) + random.nextInt(rows.length(row)));
      if (!isBinary(column)) {
        renew(column);
      }
    }
    work.add(60);
  }

  /** Returns whether a jump could take some activity of a range across one of the row's sides. */
  private boolean isNearSide(int row, double least, double most) {
    double from = least - reach[row];
    double to = most + reach[row];
    return (from < problem.rowLower(row) && problem.rowLower(row) < to)
        || (from < problem.rowUpper(row) && problem.rowUpper(row) < to);
  }

  private void updateGains(int row, double before, double after) {
    double rise = point.violation(row, after) - point.violation(row, before);
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int column = rows.index(entry);
      double change = rows.value(entry) * steps[column];
      double jumpedRise =
          point.violation(row, after + change) - point.violation(row, before + change);
      if (rise != jumpedRise) {
        addGain(column, weights[row] * (rise - jumpedRise));
      }
    }
    work.add(15 + 7L * rows.length(row));
  }

  private void addGain(int column, double amount) {
    gains[column] += amount;
    improving.set(column, gains[column] > LEAST_GAIN);
  }

  /** Computes a column's jump and gain afresh. */
  private void renew(int column) {
    double value = point.value(column);
    double other = problem.lower(column) + problem.upper(column) - value;
    double step = isBinary(column) ? other - value : bestStep(column);
    steps[column] = step;
    gains[column] = 0;
    addGain(column, gainOf(column, step));
  }

  private double gainOf(int column, double step) {
    double gain = 0;
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      int row = columns.index(entry);
      double activity = point.activity(row);
      double jumped = point.violation(row, activity + columns.value(entry) * step);
      gain += weights[row] * (point.violation(row, activity) - jumped);
    }
    work.add(20 + 6L * columns.length(column));
    return gain;
  }

  private double bestStep(int column) {
    double value = point.value(column);
    double least = problem.lower(column) - value;
    double most = problem.upper(column) - value;
    double step = Math.max(least, Math.min(most, minimiser(column)));
    if (!problem.isInteger(column) && Math.abs(step) > Tolerances.EPSILON) {
      return step;
    }
    double down = Tolerances.floor(step);
    double up = Tolerances.ceil(step);
    down = Math.max(least, down == 0 ? -1 : down);
    up = Math.min(most, up == 0 ? 1 : up);
    if (down == 0 || up == 0) {
      return down + up;
    }
    return gainOf(column, down) >= gainOf(column, up) ? down : up;
  }

  /** Returns the shortest step to a least weighted violation, ignoring the column's bounds. */
  private double minimiser(int column) {
    breakpoints.clear();
    slopeRises.clear();
    double slope = 0;
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      int row = columns.index(entry);
      double coefficient = columns.value(entry);
      double toLower = (problem.rowLower(row) - point.activity(row)) / coefficient;
      double toUpper = (problem.rowUpper(row) - point.activity(row)) / coefficient;
      double rise = weights[row] * Math.abs(coefficient);
      slope -= addBreakpoint(Math.min(toLower, toUpper), rise) ? rise : 0;
      addBreakpoint(Math.max(toLower, toUpper), rise);
    }
    int count = breakpoints.size();
    DoubleArrays.quickSort(breakpoints.elements(), slopeRises.elements(), 0, count);
    work.add(50 + 45L * count);
    double from = Double.NEGATIVE_INFINITY;
    int next = 0;
    for (; next < count && slope < -Tolerances.EPSILON; next++) {
      from = breakpoints.getDouble(next);
      slope += slopeRises.getDouble(next);
    }
    if (slope > Tolerances.EPSILON) {
      return from;
    }
    // The violation is flat from here to the next breakpoint.
    return Math.max(from, Math.min(0, next < count ? breakpoints.getDouble(next) : 0));
  }

  private boolean addBreakpoint(double step, double rise) {
    if (Double.isInfinite(step)) {
      return false;
    }
    breakpoints.add(step);
    slopeRises.add(rise);
    return true;
  }

  private boolean isBinary(int column) {
    return problem.isInteger(column) && range(column) <= 1;
  }

  private double range(int column) {
    return problem.upper(column) - problem.lower(column);
  }
}
