package org.parabb.cuts.modular;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.IntegralScaling;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.Tolerances;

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

  private final SeparationCall call;
  private final LpSnapshot lp;
  private final ShiftedColumns shifts;
  private final double largestSlack;
  private final List<Row> rows = new ArrayList<>();
  private final EntryList terms = new EntryList();

  private IntegralRows(SeparationCall call, ShiftedColumns shifts, double largestSlack) {
    this.call = call;
    this.shifts = shifts;
    this.largestSlack = largestSlack;
    lp = call.snapshot();
  }

  /**
   * Returns the rows with at most the given slack: the tightest first, among those the shortest,
   * and else in random order.
   */
  static List<Row> read(SeparationCall call, ShiftedColumns shifts, double largestSlack) {
    IntegralRows reader = new IntegralRows(call, shifts, largestSlack);
    IntArrayList order = reader.rowsInSupport();
    call.random().shuffle(order.elements(), order.size());
    for (int k = 0; k < order.size() && !call.shouldStop(); k++) {
      reader.readRow(order.getInt(k));
    }
    reader.rows.sort(IntegralRows::compare);
    call.addWork(10L * order.size() + 120L * reader.rows.size());
    return reader.rows;
  }

  private static int compare(Row first, Row second) {
    int bySlack = Double.compare(first.slack(), second.slack());
    return bySlack != 0 ? bySlack : first.columns().length - second.columns().length;
  }

  /** Returns the problem's rows that hold an integer column off its bounds, and all cuts. */
  private IntArrayList rowsInSupport() {
    SparseMatrix columns = lp.problem().columns();
    boolean[] touched = new boolean[lp.rowCount()];
    Arrays.fill(touched, lp.problem().rowCount(), touched.length, true);
    for (int column = 0; column < shifts.count(); column++) {
      if (shifts.distance(column) > 0) {
        for (int k = columns.starts()[column]; k < columns.starts()[column + 1]; k++) {
          touched[columns.indices()[k]] = true;
        }
        call.addWork(2L * columns.length(column));
      }
    }
    IntArrayList found = new IntArrayList();
    for (int row = 0; row < touched.length; row++) {
      if (touched[row]) {
        found.add(row);
      }
    }
    call.addWork(2L * (shifts.count() + touched.length));
    return found;
  }

  private void readRow(int row) {
    Problem problem = lp.problem();
    double activity = lp.rowActivity(row);
    if (row >= problem.rowCount()) {
      SparseRow cut = lp.cut(row);
      if (cut.upper() - activity <= largestSlack) {
        readHalf(cut.indices(), cut.values(), 0, cut.length(), 1, cut.upper());
      }
      return;
    }
    SparseMatrix matrix = problem.rows();
    int start = matrix.starts()[row];
    int end = matrix.starts()[row + 1];
    double lower = problem.rowLower()[row];
    double upper = problem.rowUpper()[row];
    boolean taken =
        upper - activity <= largestSlack
            && readHalf(matrix.indices(), matrix.values(), start, end, 1, upper);
    // Modulo a prime, the second half of an equation is a multiple of the first.
    if (activity - lower <= largestSlack && !(taken && lower == upper)) {
      readHalf(matrix.indices(), matrix.values(), start, end, -1, -lower);
    }
  }

  /** Reads {@code sign * values' x <= limit}, and returns whether it was kept. */
  private boolean readHalf(
      int[] columns, double[] values, int start, int end, int sign, double limit) {
    boolean[] integer = lp.problem().integer();
    terms.clear();
    double room = limit;
    double magnitude = Math.abs(limit);
    double lostSlack = 0;
    boolean isIntegral = true;
    int entry = start;
    for (; entry < end && lostSlack <= largestSlack; entry++) {
      int column = columns[entry];
      double value = sign * values[entry];
      if (integer[column]) {
        terms.add(column, value);
        isIntegral &= value == Math.rint(value) && Math.abs(value) <= LARGEST_COEFFICIENT;
      } else {
        double least = value * (value > 0 ? lp.lower()[column] : lp.upper()[column]);
        room -= least;
        magnitude += Math.abs(least);
        lostSlack += value * lp.values()[column] - least;
      }
    }
    call.addWork(30 + 5L * (entry - start));
    if (lostSlack > largestSlack) {
      return false;
    }
    room += (1 + end - start - terms.size()) * Math.ulp(magnitude);
    if (isIntegral) {
      return keep(Tolerances.floor(room));
    }
    return scaleAndKeep(room);
  }

  private boolean scaleAndKeep(double room) {
    double factor = IntegralScaling.factor(terms.values(), terms.size(), LARGEST_DENOMINATOR);
    call.addWork(100 + (factor == 0 ? 0 : 30L * terms.size()));
    if (factor == 0) {
      return false;
    }
    double limit = factor * room + Math.max(1, factor) * Tolerances.FEASIBILITY;
    for (int k = 0; k < terms.size(); k++) {
      int column = terms.index(k);
      double scaled = factor * terms.value(k);
      double rounded = Math.rint(scaled);
      if (Math.abs(rounded) > LARGEST_COEFFICIENT) {
        return false;
      }
      if (rounded != scaled) {
        double reach = Math.max(Math.abs(lp.lower()[column]), Math.abs(lp.upper()[column]));
        limit += Math.abs(rounded - scaled) * reach;
      }
      terms.values()[k] = rounded;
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
      int column = terms.index(k);
      int coefficient = (int) terms.value(k);
      int place = shifts.distance(column) > 0 ? support++ : --last;
      columns[place] = column;
      coefficients[place] = coefficient * shifts.direction(column);
      shiftedLimit -= coefficient * shifts.origin(column);
      slack -= coefficient * lp.values()[column];
    }
    call.addWork(50 + 7L * columns.length);
    if (support == 0 || slack > largestSlack || Math.abs(shiftedLimit) > LARGEST_LIMIT) {
      return false;
    }
    double cleanSlack = slack <= Tolerances.FEASIBILITY ? 0 : slack;
    return rows.add(new Row(columns, coefficients, support, shiftedLimit, cleanSlack));
  }
}
