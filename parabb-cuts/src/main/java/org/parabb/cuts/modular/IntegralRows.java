package org.parabb.cuts.modular;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.IntegralScaling;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;

/**
 * Reads the LP's nearly tight rows, cuts included, as inequalities {@code a' y <= b} with integer a
 * and b over the {@link ShiftedColumns}. Continuous terms are relaxed to their bounds, rational
 * coefficients are scaled, and the limit is rounded down. Rows that do not allow this are left out,
 * as are those whose columns are all at their bounds, which no violated cut needs.
 */
final class IntegralRows {
  /** Larger coefficients give ill-conditioned cuts, and could overflow a sum. */
  private static final double LARGEST_COEFFICIENT = 1e4;

  private static final double LARGEST_LIMIT = 1e12;
  private static final long LARGEST_DENOMINATOR = 1000;

  /**
   * One inequality. Its first {@code support} entries are the columns with a positive distance. The
   * slack is never negative.
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  record Row(int[] columns, int[] coefficients, int support, long limit, double slack) {}

  private final SeparationView view;

  private final ShiftedColumns shifts;
  private final double largestSlack;
  private final List<Row> rows = new ArrayList<>();
  private final IntArrayList termColumns = new IntArrayList();
  private final DoubleArrayList terms = new DoubleArrayList();

  private IntegralRows(SeparationView view, ShiftedColumns shifts, double largestSlack) {
    this.view = view;
    this.shifts = shifts;
    this.largestSlack = largestSlack;
  }

  /**
   * Returns the rows with at most the given slack: the tightest first, among those the shortest,
   * and else in random order.
   */
  static List<Row> read(SeparationView view, ShiftedColumns shifts, double largestSlack) {
    IntegralRows reader = new IntegralRows(view, shifts, largestSlack);
    IntArrayList order = reader.rowsInSupport();
    view.random().shuffle(order.elements(), order.size());
    for (int k = 0; k < order.size() && !view.work().isExhausted(); k++) {
      reader.readRow(order.getInt(k));
    }
    reader.rows.sort(IntegralRows::compare);
    view.work().add(10L * order.size() + 120L * reader.rows.size());
    return reader.rows;
  }

  private static int compare(Row first, Row second) {
    int bySlack = Double.compare(first.slack(), second.slack());
    return bySlack != 0 ? bySlack : first.columns().length - second.columns().length;
  }

  /** Returns the problem's rows that hold an integer column off its bounds, and all cuts. */
  private IntArrayList rowsInSupport() {
    MatrixView columns = view.problem().columns();
    boolean[] touched = new boolean[view.rowCount()];
    Arrays.fill(touched, view.problem().rowCount(), touched.length, true);
    for (int column = 0; column < shifts.count(); column++) {
      if (shifts.distance(column) > 0) {
        for (int k = columns.start(column); k < columns.end(column); k++) {
          touched[columns.index(k)] = true;
        }
        view.work().add(2L * columns.length(column));
      }
    }
    IntArrayList found = new IntArrayList();
    for (int row = 0; row < touched.length; row++) {
      if (touched[row]) {
        found.add(row);
      }
    }
    view.work().add(2L * (shifts.count() + touched.length));
    return found;
  }

  private void readRow(int row) {
    double activity = view.rowActivity(row);
    double lower = view.rowLower(row);
    double upper = view.rowUpper(row);
    boolean taken = upper - activity <= largestSlack && readHalf(row, 1, upper);
    // Modulo a prime, the second half of an equation is a multiple of the first.
    if (activity - lower <= largestSlack && !(taken && lower == upper)) {
      readHalf(row, -1, -lower);
    }
  }

  /** Reads {@code sign * row <= limit}, and returns whether it was kept. */
  private boolean readHalf(int row, int sign, double limit) {
    ProblemView problem = view.problem();
    int length = view.rowLength(row);
    termColumns.clear();
    terms.clear();
    double room = limit;
    double magnitude = Math.abs(limit);
    double lostSlack = 0;
    boolean isIntegral = true;
    int entry = 0;
    for (; entry < length && lostSlack <= largestSlack; entry++) {
      int column = view.rowColumn(row, entry);
      double value = sign * view.rowCoefficient(row, entry);
      if (problem.isInteger(column)) {
        termColumns.add(column);
        terms.add(value);
        isIntegral &= value == Math.rint(value) && Math.abs(value) <= LARGEST_COEFFICIENT;
      } else {
        double least = value * (value > 0 ? view.globalLower(column) : view.globalUpper(column));
        room -= least;
        magnitude += Math.abs(least);
        lostSlack += value * view.value(column) - least;
      }
    }
    view.work().add(30 + 5L * entry);
    if (lostSlack > largestSlack) {
      return false;
    }
    room += (1 + length - terms.size()) * Math.ulp(magnitude);
    if (isIntegral) {
      return keep(Tolerances.floor(room));
    }
    return scaleAndKeep(room);
  }

  private boolean scaleAndKeep(double room) {
    double factor = IntegralScaling.factor(terms.elements(), terms.size(), LARGEST_DENOMINATOR);
    view.work().add(100 + (factor == 0 ? 0 : 30L * terms.size()));
    if (factor == 0) {
      return false;
    }
    double limit = factor * room + Math.max(1, factor) * Tolerances.FEASIBILITY;
    for (int k = 0; k < terms.size(); k++) {
      int column = termColumns.getInt(k);
      double scaled = factor * terms.getDouble(k);
      double rounded = Math.rint(scaled);
      if (Math.abs(rounded) > LARGEST_COEFFICIENT) {
        return false;
      }
      if (rounded != scaled) {
        double reach =
            Math.max(Math.abs(view.globalLower(column)), Math.abs(view.globalUpper(column)));
        limit += Math.abs(rounded - scaled) * reach;
      }
      terms.elements()[k] = rounded;
    }
    return keep(Math.floor(limit + 2 * Math.ulp(limit)));
  }

  /** Shifts the terms, which are integers by now, and keeps the row if it is tight enough. */
  private boolean keep(double limit) {
    if (!(Math.abs(limit) <= LARGEST_LIMIT)) {
      return false;
    }
    int[] columns = new int[terms.size()];
    int[] coefficients = new int[terms.size()];
    long shiftedLimit = (long) limit;
    double slack = limit;
    int support = 0;
    int last = columns.length;
    for (int k = 0; k < columns.length; k++) {
      int column = termColumns.getInt(k);
      int coefficient = (int) terms.getDouble(k);
      int place = shifts.distance(column) > 0 ? support++ : --last;
      columns[place] = column;
      coefficients[place] = coefficient * shifts.direction(column);
      shiftedLimit -= coefficient * shifts.origin(column);
      slack -= coefficient * view.value(column);
    }
    view.work().add(50 + 7L * columns.length);
    if (support == 0 || slack > largestSlack || Math.abs(shiftedLimit) > LARGEST_LIMIT) {
      return false;
    }
    double cleanSlack = slack <= Tolerances.FEASIBILITY ? 0 : slack;
    return rows.add(new Row(columns, coefficients, support, shiftedLimit, cleanSlack));
  }
}
