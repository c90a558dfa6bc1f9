package org.parabb.heuristics.builtin;

import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.model.core.Problem;
import org.parabb.model.core.Tolerances;

/**
 * Rounds each fractional column of an LP solution in a direction that no row locks, which keeps all
 * rows satisfied. Linear in the columns, and mostly over at the first one that is locked both ways.
 */
public final class SimpleRounding extends BuiltInHeuristic {
  /** Creates the heuristic. */
  public SimpleRounding() {
    super("rounding", 1000);
  }

  @Override
  protected Outcome start(SearchContext context) {
    Problem problem = context.problem();
    Locks locks = context.locks();
    double[] values = context.nodeValues();
    for (int column = 0; column < values.length; column++) {
      if (isFractional(problem, values, column) && locks.up(column) > 0 && locks.down(column) > 0) {
        context.work().add(2L * column);
        return Outcome.SKIPPED;
      }
    }
    double[] point = values.clone();
    for (int column = 0; column < values.length; column++) {
      if (isFractional(problem, values, column)) {
        boolean down =
            locks.down(column) == 0 && (locks.up(column) > 0 || problem.cost()[column] >= 0);
        point[column] = down ? Math.floor(values[column]) : Math.ceil(values[column]);
      }
    }
    context.work().add(5L * values.length);
    return context.submit(point) ? Outcome.FOUND : Outcome.NOTHING_FOUND;
  }

  private static boolean isFractional(Problem problem, double[] values, int column) {
    return problem.integer()[column] && !Tolerances.isIntegral(values[column]);
  }
}
