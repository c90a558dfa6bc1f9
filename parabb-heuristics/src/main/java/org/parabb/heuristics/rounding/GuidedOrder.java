package org.parabb.heuristics.rounding;

import java.util.Arrays;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Columns;

/** The order in which to fix columns at the rounding of a guide. */
final class GuidedOrder {
  private GuidedOrder() {}

  /**
   * Returns the free integer columns: first those whose targets are above their lower bounds, since
   * they propagate most, and within both groups those nearest to their targets. Ties are random.
   */
  static int[] of(HeuristicView view, VectorView guide, double[] targets) {
    int[] order = Columns.shuffledFreeIntegers(view);
    double[] key = new double[guide.size()];
    int unsettled = 0;
    for (int place = 0; place < order.length; place++) {
      int column = order[place];
      boolean isRaised = targets[column] > view.localLower(column);
      key[column] = Math.abs(guide.get(column) - targets[column]) + (isRaised ? -2 : 0);
      if (key[column] != 0) {
        order[place] = order[unsettled];
        order[unsettled++] = column;
      }
    }
    // Most columns rest at their lower bounds. They need no sort, and go last: until then they
    // leave propagation a way to repair what the rounding breaks.
    int[] head = Arrays.copyOf(order, unsettled);
    Columns.sort(head, key, view.work());
    System.arraycopy(head, 0, order, 0, unsettled);
    view.work().add(6L * order.length);
    return order;
  }
}
