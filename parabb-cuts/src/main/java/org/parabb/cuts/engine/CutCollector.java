package org.parabb.cuts.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.cuts.generator.CutSink;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/** Checks the form of the cuts of one call, and keeps those that a point violates. */
final class CutCollector implements CutSink {
  private final double[] point;
  private final WorkCounter work;
  private final List<SparseRow> cuts = new ArrayList<>();

  CutCollector(double[] point, WorkCounter work) {
    this.point = point;
    this.work = work;
  }

  List<SparseRow> cuts() {
    return cuts;
  }

  @Override
  public boolean offer(int[] columns, double[] coefficients, int length, double limit) {
    if (length < 0 || length > columns.length || length > coefficients.length) {
      throw new IllegalArgumentException(
          "a cut has the length "
              + length
              + " but "
              + columns.length
              + " columns and "
              + coefficients.length
              + " coefficients");
    }
    work.add(30 + 3L * length);
    double activity = 0;
    long[] order = new long[length];
    int count = 0;
    for (int entry = 0; entry < length; entry++) {
      if (columns[entry] < 0 || columns[entry] >= point.length) {
        throw new IllegalArgumentException("a cut names the unknown column " + columns[entry]);
      }
      if (coefficients[entry] != 0) {
        activity += coefficients[entry] * point[columns[entry]];
        order[count++] = (long) columns[entry] << 32 | entry;
      }
    }
    if (!Double.isFinite(activity - limit)) {
      throw new IllegalArgumentException("a cut has a coefficient or a limit that is not finite");
    }
    if (activity - limit <= Tolerances.FEASIBILITY) {
      return false;
    }
    cuts.add(sorted(order, count, coefficients, limit));
    work.add(30L * count);
    return true;
  }

  private static SparseRow sorted(long[] order, int count, double[] coefficients, double limit) {
    Arrays.sort(order, 0, count);
    int[] indices = new int[count];
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      indices[k] = (int) (order[k] >> 32);
      values[k] = coefficients[(int) order[k]];
      if (k > 0 && indices[k] == indices[k - 1]) {
        throw new IllegalArgumentException("a cut names column " + indices[k] + " twice");
      }
    }
    return new SparseRow(indices, values, Double.NEGATIVE_INFINITY, limit + 0.0);
  }
}
