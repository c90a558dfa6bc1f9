package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.SteppedHeuristic;

/**
 * Tries four points, once: the one nearest to zero, all lower bounds, all upper bounds, and each
 * column at its less locked bound. Where the bound is infinite, the column stays nearest to zero.
 */
public final class TrivialSolutions extends SteppedHeuristic {
  private enum Corner {
    ZERO,
    LOWER,
    UPPER,
    LESS_LOCKED
  }

  private boolean hasRun;

  /** Creates the heuristic. */
  public TrivialSolutions() {
    super("trivial", 1200, 0.1);
  }

  @Override
  public boolean needsRelaxation() {
    return false;
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    if (hasRun || view.depth() > 0 || view.cutOff() < Double.POSITIVE_INFINITY) {
      return null;
    }
    hasRun = true;
    return () -> {
      for (Corner corner : Corner.values()) {
        view.submit(point(view, corner));
      }
      return false;
    };
  }

  private static double[] point(HeuristicView view, Corner corner) {
    double[] point = new double[view.columnCount()];
    for (int column = 0; column < point.length; column++) {
      double value =
          switch (corner) {
            case ZERO -> 0;
            case LOWER -> view.localLower(column);
            case UPPER -> view.localUpper(column);
            case LESS_LOCKED ->
                view.upLocks(column) < view.downLocks(column)
                    ? view.localUpper(column)
                    : view.localLower(column);
          };
      point[column] = Columns.clamp(view, column, Double.isFinite(value) ? value : 0);
    }
    view.work().add(5L * point.length);
    return point;
  }
}
