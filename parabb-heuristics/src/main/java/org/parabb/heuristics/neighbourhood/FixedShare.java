package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;

/**
 * The share that the domain has fixed of the integer columns that are not fixed globally. It reads
 * each change on the trail once, as long as nothing that it has read is taken back.
 */
final class FixedShare {
  private final HeuristicView view;
  private final boolean[] counted;
  private int candidates;
  private int fixed;
  private int seen;

  FixedShare(HeuristicView view) {
    this.view = view;
    counted = new boolean[view.columnCount()];
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      candidates += view.globalLower(column) < view.globalUpper(column) ? 1 : 0;
    }
    view.work().add(3L * view.integerCount());
  }

  /** Returns the share. */
  double share() {
    int changes = view.changeCount();
    view.work().add(4L * (changes - seen));
    for (; seen < changes; seen++) {
      int column = Sides.column(view.changedSide(seen));
      if (!counted[column] && view.problem().isInteger(column) && view.isFixed(column)) {
        counted[column] = true;
        fixed++;
      }
    }
    return candidates == 0 ? 1 : fixed / (double) candidates;
  }

  /** Starts over, after a backtrack. */
  void recount() {
    Arrays.fill(counted, false);
    fixed = 0;
    seen = 0;
  }
}
