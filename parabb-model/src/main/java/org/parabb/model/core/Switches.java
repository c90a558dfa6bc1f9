package org.parabb.model.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The switches of a problem. Its LP sees one only once the binary is fixed, so that LP may be
 * unbounded though the problem is not. Immutable.
 */
public record Switches(List<Switch> all) {
  /** What most problems have. */
  public static final Switches NONE = new Switches(List.of());

  /** Returns whether there are none. */
  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Returns a new set of the columns that take part, binaries included. */
  public BitSet columns() {
    BitSet columns = new BitSet();
    for (Switch each : all) {
      columns.set(each.binary());
      columns.set(each.column());
    }
    return columns;
  }

  /**
   * Returns a point with each column that breaks a switch by no more than the tolerance at zero.
   */
  public static double[] clamp(List<Switch> switches, double[] point) {
    double[] clamped = switches.isEmpty() ? point : point.clone();
    for (Switch each : switches) {
      double violation = each.violation(clamped);
      if (violation > 0 && violation <= Tolerances.FEASIBILITY) {
        clamped[each.column()] = 0;
      }
    }
    return clamped;
  }

  /** Returns the same switches for a problem that has their columns under other numbers. */
  public Switches renumber(IntUnaryOperator newColumn) {
    List<Switch> moved = new ArrayList<>();
    for (Switch each : all) {
      int binary = newColumn.applyAsInt(each.binary());
      moved.add(new Switch(binary, each.value(), newColumn.applyAsInt(each.column()), each.sign()));
    }
    return new Switches(List.copyOf(moved));
  }
}
