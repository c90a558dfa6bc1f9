package org.parabb.heuristics.support;

import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.model.view.ProblemView;

/** Rounds each fractional column in a direction that no row locks, which violates no row. */
public final class LockRounding {
  private LockRounding() {}

  /** Returns whether each of the given columns has a direction with no lock. */
  public static boolean applies(HeuristicView view, int[] fractional) {
    for (int column : fractional) {
      if (view.upLocks(column) > 0 && view.downLocks(column) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Rounds an LP solution to which this {@link #applies}, and submits the point. */
  public static void submit(HeuristicView view, VectorView values, int[] fractional) {
    ProblemView problem = view.problem();
    double[] point = values.toArray();
    for (int column : fractional) {
      boolean down =
          view.downLocks(column) == 0 && (view.upLocks(column) > 0 || problem.cost(column) >= 0);
      point[column] = down ? Math.floor(values.get(column)) : Math.ceil(values.get(column));
    }
    view.work().add(point.length + 5L * fractional.length);
    view.submit(point);
  }
}
