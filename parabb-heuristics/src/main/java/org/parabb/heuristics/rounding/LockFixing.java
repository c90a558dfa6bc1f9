package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;

/**
 * Looks for a first solution with no LP solution to guide it: {@link FixAndPropagate} takes the
 * most locked columns first, each to its less locked bound. With equal locks, as in equations, a
 * binary goes up, which propagates most. Later calls blur the order more and more.
 */
public final class LockFixing extends BuiltInHeuristic {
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
  protected @Nullable Attempt start(SearchContext context) {
    if (context.cutOff() < Double.POSITIVE_INFINITY) {
      return null;
    }
    Locks locks = context.locks();
    int[] order = Columns.shuffledFreeIntegers(context);
    double[] key = new double[context.columnCount()];
    double[] targets = new double[context.columnCount()];
    for (int column : order) {
      double blur = 1 + calls * context.random().nextDouble();
      key[column] = -blur * (locks.up(column) + locks.down(column));
      targets[column] = target(context, column);
    }
    calls++;
    context.addWork(15L * order.length);
    Columns.sort(order, key, context.work());
    return new FixAndPropagate(context, order, targets, DEAD_ENDS);
  }

  private static double target(SearchContext context, int column) {
    int excess = context.locks().up(column) - context.locks().down(column);
    boolean isBinary = context.upper(column) - context.lower(column) == 1;
    boolean up = excess < 0 || (excess == 0 && isBinary);
    double bound = up ? context.upper(column) : context.lower(column);
    return Double.isFinite(bound) ? bound : 0;
  }
}
