package org.parabb.heuristics.rounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.Decisions;
import org.parabb.lp.simplex.LpStatus;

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

  private final SearchContext context;
  private final Domain domain;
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
  FixAndPropagate(SearchContext context, int[] order, double[] targets, int deadEnds) {
    this.context = context;
    this.order = order;
    this.targets = targets;
    domain = context.domain();
    decisions = new Decisions(domain);
    deadEndsLeft = deadEnds;
    failuresLeft = EXTRA_FAILURES + 2 * deadEnds + order.length / COLUMNS_PER_FAILURE;
  }

  @Override
  public boolean step() {
    if (place == order.length) {
      return complete();
    }
    int first = place;
    while (place < order.length && domain.isFixed(order[place])) {
      place++;
    }
    context.addWork(20 + 3L * (place - first));
    return place == order.length || decide(order[place]);
  }

  /** Takes all fixings back. */
  void undo() {
    decisions.truncate(0);
  }

  /** Moves one bound of a column to its target, and returns whether the search goes on. */
  private boolean decide(int column) {
    double value = Columns.clamp(domain, column, targets[column]);
    int side = value > domain.lower(column) ? Sides.lower(column) : Sides.upper(column);
    places.add(place);
    decisions.push(side, Sides.signed(side, value));
    while (!context.propagate()) {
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
    if (context.integerColumns().length == domain.columnCount()) {
      double[] point = new double[domain.columnCount()];
      Arrays.setAll(point, domain::lower);
      context.addWork(2L * point.length);
      context.submit(point);
      return false;
    }
    LpStatus status = context.solveLp();
    if (status == LpStatus.OPTIMAL) {
      context.submit(context.lpSolution().values());
    }
    return status == LpStatus.PAUSED;
  }
}
