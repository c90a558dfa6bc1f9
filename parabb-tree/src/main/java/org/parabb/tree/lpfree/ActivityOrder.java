package org.parabb.tree.lpfree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToDoubleFunction;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.tree.node.SlotHeap;

/**
 * The integer columns by their part in recent conflicts, as in VSIDS (Moskewicz et al., 2001). A
 * fixed column leaves when it comes to the top, and must be put back once it is free again.
 */
final class ActivityOrder {
  static final int NONE = -1;

  /** Credit halves in about 14 conflicts. */
  private static final double GROWTH = 1.05;

  private static final double LARGEST_CREDIT = 1e100;
  private static final int TICKS_PER_MOVE = 40;

  private final Domain domain;
  private final SlotHeap heap = new SlotHeap();
  private final double[] activity;
  private final boolean[] isQueued;
  private double credit = 1;

  /** Begins with activities below that of one conflict. */
  ActivityOrder(Domain domain, IntToDoubleFunction firstActivity) {
    this.domain = domain;
    activity = new double[domain.columnCount()];
    isQueued = new boolean[activity.length];
    for (int column = 0; column < activity.length; column++) {
      activity[column] = firstActivity.applyAsDouble(column);
      putBack(column);
    }
  }

  /** Returns the most active column that is not fixed, or {@link #NONE}. */
  int first() {
    while (!heap.isEmpty() && domain.isFixed(heap.first())) {
      remove(heap.first());
    }
    return heap.isEmpty() ? NONE : heap.first();
  }

  void putBack(int column) {
    if (!isQueued[column] && domain.isInteger(column)) {
      isQueued[column] = true;
      heap.add(column, -activity[column]);
      domain.work().add(TICKS_PER_MOVE);
    }
  }

  /** Credits the sides that took part in a conflict. */
  void bump(IntArrayList sides) {
    for (int k = 0; k < sides.size(); k++) {
      int column = Sides.column(sides.getInt(k));
      setActivity(column, activity[column] + credit);
    }
    credit *= GROWTH;
    if (credit > LARGEST_CREDIT) {
      for (int column = 0; column < activity.length; column++) {
        // What has faded away would end as a denormal number, which is slow.
        setActivity(column, activity[column] < 1 ? 0 : activity[column] / credit);
      }
      credit = 1;
    }
  }

  private void setActivity(int column, double value) {
    activity[column] = value;
    if (isQueued[column]) {
      remove(column);
      putBack(column);
    }
  }

  private void remove(int column) {
    isQueued[column] = false;
    heap.remove(column);
    domain.work().add(TICKS_PER_MOVE);
  }
}
