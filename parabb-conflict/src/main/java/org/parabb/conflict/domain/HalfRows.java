package org.parabb.conflict.domain;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

/**
 * Linear constraints in the form that propagation wants: {@code sum of a[k] * side[k] <= limit}
 * with every a[k] positive. An equation is two of them. Immutable, and shared between workers.
 *
 * <p>A term's <em>reach</em> is its coefficient times its column's range. A row can tighten only
 * the terms whose reach exceeds its slack, so terms are sorted by falling reach.
 */
public final class HalfRows {
  /** One line for each row, indexed by side. */
  final SparseMatrix terms;

  /** One line for each side, indexed by row. */
  final SparseMatrix occurrences;

  final double[] reach;
  final double[] limit;

  /** The largest reach in each row: with this much slack, it has nothing to say. */
  final double[] threshold;

  /** The largest relative error of an entry, beyond that of typing it. */
  final double entryNoise;

  private HalfRows(Parts parts) {
    entryNoise = parts.entryNoise();
    terms = parts.terms();
    occurrences = terms.transpose();
    reach = parts.reach();
    limit = parts.limit();
    threshold = new double[limit.length];
    for (int row = 0; row < limit.length; row++) {
      threshold[row] = terms.length(row) == 0 ? 0 : reach[terms.starts()[row]];
    }
  }

  /** Returns the rows of a problem. */
  public static HalfRows ofRows(Problem problem) {
    Builder builder = new Builder(problem.lower(), problem.upper());
    for (int row = 0; row < problem.rowCount(); row++) {
      if (problem.rowUpper()[row] < Double.POSITIVE_INFINITY) {
        builder.addRow(problem, row, 1);
      }
      if (problem.rowLower()[row] > Double.NEGATIVE_INFINITY) {
        builder.addRow(problem, row, -1);
      }
    }
    return builder.build();
  }

  /** Returns the one row {@code cost' x <= infinity}, whose limit a propagator can lower. */
  public static HalfRows ofObjective(Problem problem) {
    EntryList costs = new EntryList();
    for (int column = 0; column < problem.columnCount(); column++) {
      if (problem.cost()[column] != 0) {
        costs.add(column, problem.cost()[column]);
      }
    }
    Builder builder = new Builder(problem.lower(), problem.upper());
    builder.add(costs.indices(), costs.values(), 0, costs.size(), 1, Double.POSITIVE_INFINITY);
    return builder.build();
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return limit.length;
  }

  /** Collects half rows. */
  public static final class Builder {
    private final double[] lower;
    private final double[] upper;
    private final SparseMatrix.Builder terms = new SparseMatrix.Builder();
    private final DoubleArrayList reach = new DoubleArrayList();
    private final DoubleArrayList limit = new DoubleArrayList();
    private final EntryList order = new EntryList();
    private double entryNoise;

    /** Starts with no rows, for domains that lie within the given bounds. */
    public Builder(double[] lower, double[] upper) {
      this.lower = lower;
      this.upper = upper;
    }

    /** Adds the upper (1) or the lower (-1) side of a problem's row, allowing for its noise. */
    public void addRow(Problem problem, int row, int sign) {
      SparseMatrix rows = problem.rows();
      double side = sign > 0 ? problem.rowUpper()[row] : -problem.rowLower()[row];
      add(
          rows.indices(),
          rows.values(),
          rows.starts()[row],
          rows.starts()[row + 1],
          sign,
          side + problem.noise().side(row));
      entryNoise = Math.max(entryNoise, problem.noise().relative(row));
    }

    /** Adds {@code sign * (a range of entries) <= rowLimit}. */
    public void add(int[] columns, double[] values, int from, int to, int sign, double rowLimit) {
      order.clear();
      boolean sorted = true;
      for (int entry = from; entry < to; entry++) {
        double range = upper[columns[entry]] - lower[columns[entry]];
        order.add(entry - from, Math.abs(values[entry]) * range);
        sorted &= entry == from || order.value(entry - from) <= order.value(entry - from - 1);
      }
      double[] reaches = order.values();
      if (!sorted) {
        IntArrays.mergeSort(
            order.indices(), 0, order.size(), (a, b) -> Double.compare(reaches[b], reaches[a]));
      }
      for (int k = 0; k < order.size(); k++) {
        int entry = from + order.index(k);
        terms.add(Sides.ofTerm(columns[entry], sign * values[entry]), Math.abs(values[entry]));
        reach.add(reaches[order.index(k)]);
      }
      terms.endLine();
      limit.add(rowLimit);
    }

    /** Returns the rows added so far. */
    public HalfRows build() {
      return new HalfRows(
          new Parts(
              terms.build(2 * lower.length),
              reach.toDoubleArray(),
              limit.toDoubleArray(),
              entryNoise));
    }
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(SparseMatrix terms, double[] reach, double[] limit, double entryNoise) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(terms, reach, limit, entryNoise);
  }

  /** Puts one together from its parts. */
  public static HalfRows of(Parts parts) {
    return new HalfRows(parts);
  }
}
