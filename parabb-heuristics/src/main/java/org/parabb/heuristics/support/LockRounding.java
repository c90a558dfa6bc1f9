package org.parabb.heuristics.support;

import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.SearchContext;

/** Rounds each fractional column in a direction that no row locks, which violates no row. */
public final class LockRounding {
  private LockRounding() {}

  /** Returns whether each of the given columns has a direction with no lock. */
  public static boolean applies(Locks locks, int[] fractional) {
    for (int column : fractional) {
      if (locks.up(column) > 0 && locks.down(column) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Rounds an LP solution to which this {@link #applies}, and submits the point. */
  public static void submit(SearchContext context, double[] values, int[] fractional) {
    Locks locks = context.locks();
    double[] cost = context.problem().cost();
    double[] point = values.clone();
    for (int column : fractional) {
      boolean down = locks.down(column) == 0 && (locks.up(column) > 0 || cost[column] >= 0);
      point[column] = down ? Math.floor(values[column]) : Math.ceil(values[column]);
    }
    context.addWork(point.length + 5L * fractional.length);
    context.submit(point);
  }
}
