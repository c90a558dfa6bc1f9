package org.parabb.heuristics.builtin;

import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Sides;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Tolerances;

/**
 * Dives from a node: rounds the fractional column with the fewest locks against it, propagates and
 * solves the LP again, until the solution is integral. A rounding that fails is reversed once.
 */
public final class CoefficientDiving extends BuiltInHeuristic {
  private static final int NONE = -1;
  private static final int ITERATIONS_PER_SOLVE = 1000;

  private int steps;
  private int side;
  private double bound;
  private int trailSize;
  private boolean reversed;

  /** Creates the heuristic. */
  public CoefficientDiving() {
    super("coefficient-diving", 100);
  }

  @Override
  protected Outcome start(SearchContext context) {
    steps = 0;
    return roundNext(context, context.nodeValues()) ? proceed(context) : Outcome.SKIPPED;
  }

  @Override
  protected Outcome proceed(SearchContext context) {
    Domain domain = context.domain();
    for (; steps < 2 * domain.columnCount(); steps++) {
      LpStatus status =
          context.propagate() ? context.solveLp(ITERATIONS_PER_SOLVE) : LpStatus.INFEASIBLE;
      if (status == LpStatus.PAUSED) {
        return Outcome.PAUSED;
      }
      if (status.isPruned() && !reversed) {
        reversed = true;
        domain.backtrack(trailSize);
        domain.decide(Sides.opposite(side), 1 - bound);
      } else if (status != LpStatus.OPTIMAL) {
        break;
      } else if (!roundNext(context, context.lpSolution().values())) {
        return context.submit(context.lpSolution().values())
            ? Outcome.FOUND
            : Outcome.NOTHING_FOUND;
      }
    }
    return Outcome.NOTHING_FOUND;
  }

  private boolean roundNext(SearchContext context, double[] values) {
    side = NONE;
    double bestPenalty = Double.POSITIVE_INFINITY;
    for (int column = 0; column < values.length; column++) {
      if (context.problem().integer()[column] && !Tolerances.isIntegral(values[column])) {
        double fraction = values[column] - Math.floor(values[column]);
        double down = context.locks().down(column) + fraction;
        double up = context.locks().up(column) + 1 - fraction;
        if (Math.min(down, up) < bestPenalty) {
          bestPenalty = Math.min(down, up);
          side = down < up ? Sides.upper(column) : Sides.lower(column);
        }
      }
    }
    context.work().add(3L * values.length);
    if (side == NONE) {
      return false;
    }
    bound = Math.ceil(Sides.signed(side, values[Sides.column(side)]));
    trailSize = context.domain().trail().size();
    reversed = false;
    context.domain().decide(side, bound);
    return true;
  }
}
