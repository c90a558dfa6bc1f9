package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.SteppedHeuristic;

/**
 * Looks for a first solution with no LP solution to guide it: {@link FixAndPropagate} takes the
 * most locked columns first, each to its less locked bound. With equal locks, as in equations, a
 * binary goes up, which propagates most. Later calls blur the order more and more.
 */
public final class LockFixing extends SteppedHeuristic {
  private static final int DEAD_ENDS = 30;

  private int calls;

  /** Creates the heuristic. */
  public LockFixing() {
    super("lock-fixing", 700, 0.1);
  }

  @Override
  public boolean needsRelaxation() {
    return false;
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    if (view.cutOff() < Double.POSITIVE_INFINITY) {
      return null;
    }
    int[] order = Columns.shuffledFreeIntegers(view);
    double[] key = new double[view.columnCount()];
    double[] targets = new double[view.columnCount()];
    for (int column : order) {
      double blur = 1 + calls * view.random().nextDouble();
      key[column] = -blur * (view.upLocks(column) + view.downLocks(column));
      targets[column] = target(view, column);
    }
    calls++;
    view.work().add(15L * order.length);
    Columns.sort(order, key, view.work());
    return new FixAndPropagate(view, order, targets, DEAD_ENDS);
  }

  private static double target(HeuristicView view, int column) {
    int excess = view.upLocks(column) - view.downLocks(column);
    boolean isBinary = view.localUpper(column) - view.localLower(column) == 1;
    boolean up = excess < 0 || (excess == 0 && isBinary);
    double bound = up ? view.localUpper(column) : view.localLower(column);
    return Double.isFinite(bound) ? bound : 0;
  }
}
