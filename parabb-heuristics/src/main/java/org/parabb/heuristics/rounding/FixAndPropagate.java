package org.parabb.heuristics.rounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.Decisions;

/**
 * Fixes integer columns in a given order, each as near to its target as propagation still allows,
 * then solves an LP for the continuous columns and submits the point. A fixing that fails is
 * reversed; where both cases fail, the search backtracks, a limited number of times.
 *
 * <p>The fixings stay in the domain until {@link #undo}.
 */
final class FixAndPropagate implements Attempt {
  /** Failures allowed beyond one for every few columns; they end a crawl over a wide range. */
  private static final int EXTRA_FAILURES = 50;

  private static final int COLUMNS_PER_FAILURE = 4;

  private final HeuristicView view;
  private final int[] order;
  private final double[] targets;
  private final Decisions decisions;

  /** For each decision, the place in the order at which it was made. */
  private final IntArrayList places = new IntArrayList();

  private int place;
  private int deadEndsLeft;
  private int failuresLeft;

  /**
   * Sets a search up.
   *
   * @param order all integer columns that are not fixed
   * @param targets a finite whole value for each of them, indexed by column
   * @param deadEnds how often it may backtrack past a column
   */
  FixAndPropagate(HeuristicView view, int[] order, double[] targets, int deadEnds) {
    this.view = view;
    this.order = order;
    this.targets = targets;
    decisions = new Decisions(view);
    deadEndsLeft = deadEnds;
    failuresLeft = EXTRA_FAILURES + 2 * deadEnds + order.length / COLUMNS_PER_FAILURE;
  }

  @Override
  public boolean step() {
    if (place == order.length) {
      return complete();
    }
    int first = place;
    while (place < order.length && view.isFixed(order[place])) {
      place++;
    }
    view.work().add(20 + 3L * (place - first));
    return place == order.length || decide(order[place]);
  }

  /** Takes all fixings back. */
  void undo() {
    decisions.truncate(0);
  }

  /** Moves one bound of a column to its target, and returns whether the search goes on. */
  private boolean decide(int column) {
    double value = Columns.clamp(view, column, targets[column]);
    int side = value > view.localLower(column) ? Sides.lower(column) : Sides.upper(column);
    places.add(place);
    decisions.push(side, Sides.signed(side, value));
    while (!view.propagate()) {
      deadEndsLeft -= decisions.isAtDeadEnd() ? 1 : 0;
      if (deadEndsLeft < 0 || --failuresLeft < 0 || !decisions.reverse()) {
        return false;
      }
      places.size(decisions.size());
      place = places.topInt();
    }
    return true;
  }

  /** Finds values for the continuous columns, and returns whether the LP has paused. */
  private boolean complete() {
    if (view.integerCount() == view.columnCount()) {
      double[] point = new double[view.columnCount()];
      Arrays.setAll(point, view::localLower);
      view.work().add(2L * point.length);
      view.submit(point);
      return false;
    }
    DiveStatus status = view.solveLp();
    if (status == DiveStatus.OPTIMAL) {
      view.submit(view.lpValues().toArray());
    }
    return status == DiveStatus.PAUSED;
  }
}
