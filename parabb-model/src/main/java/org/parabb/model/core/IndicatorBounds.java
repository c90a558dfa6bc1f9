package org.parabb.model.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.parabb.model.numerics.Tolerances;

/**
 * The indicators of a problem. Its LP sees one only once the binary is fixed, so that LP may be
 * unbounded though the problem is not. Immutable.
 */
public record IndicatorBounds(List<IndicatorBound> all) {
  /** What most problems have. */
  public static final IndicatorBounds NONE = new IndicatorBounds(List.of());

  /** Returns whether there are none. */
  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Returns a new set of the columns that take part, binaries included. */
  public BitSet columns() {
    BitSet columns = new BitSet();
    for (IndicatorBound each : all) {
      columns.set(each.binary());
      columns.set(each.column());
    }
    return columns;
  }

  /**
   * Returns a point with each column that breaks an indicator by no more than the tolerance at
   * zero.
   */
  public static double[] clamp(List<IndicatorBound> indicators, double[] point) {
    double[] clamped = indicators.isEmpty() ? point : point.clone();
    for (IndicatorBound each : indicators) {
      double violation = each.violation(clamped);
      if (violation > 0 && violation <= Tolerances.FEASIBILITY) {
        clamped[each.column()] = 0;
      }
    }
    return clamped;
  }

  /** Returns the same indicators for a problem that has their columns under other numbers. */
  public IndicatorBounds renumber(IntUnaryOperator newColumn) {
    List<IndicatorBound> moved = new ArrayList<>();
    for (IndicatorBound each : all) {
      int binary = newColumn.applyAsInt(each.binary());
      moved.add(
          new IndicatorBound(
              binary, each.value(), newColumn.applyAsInt(each.column()), each.sign()));
    }
    return new IndicatorBounds(List.copyOf(moved));
  }
}
