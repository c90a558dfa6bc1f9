package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;

/**
 * Tries four points, once: the one nearest to zero, all lower bounds, all upper bounds, and each
 * column at its less locked bound. Where the bound is infinite, the column stays nearest to zero.
 */
public final class TrivialSolutions extends BuiltInHeuristic {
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
  protected @Nullable Attempt start(SearchContext context) {
    if (hasRun || context.depth() > 0 || context.cutOff() < Double.POSITIVE_INFINITY) {
      return null;
    }
    hasRun = true;
    return () -> {
      for (Corner corner : Corner.values()) {
        context.submit(point(context, corner));
      }
      return false;
    };
  }

  private static double[] point(SearchContext context, Corner corner) {
    Domain domain = context.domain();
    Locks locks = context.locks();
    double[] point = new double[domain.columnCount()];
    for (int column = 0; column < point.length; column++) {
      double value =
          switch (corner) {
            case ZERO -> 0;
            case LOWER -> domain.lower(column);
            case UPPER -> domain.upper(column);
            case LESS_LOCKED ->
                locks.up(column) < locks.down(column) ? domain.upper(column) : domain.lower(column);
          };
      point[column] = Columns.clamp(domain, column, Double.isFinite(value) ? value : 0);
    }
    context.addWork(5L * point.length);
    return point;
  }
}
