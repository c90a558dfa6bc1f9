package org.parabb.heuristics.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.MovingPoint;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.Tolerances;

/**
 * Improves a new incumbent by moving single integer columns against their costs as far as the rows
 * allow, the dearest first, in passes until none moves. A pass reads each column at most twice.
 */
public final class OneOpt extends BuiltInHeuristic {
  private static final int PASSES = 10;

  private double triedCutOff = Double.POSITIVE_INFINITY;

  /** Creates the heuristic. */
  public OneOpt() {
    super("one-opt", 1100, 0.3);
  }

  @Override
  public boolean needsRelaxation() {
    return false;
  }

  @Override
  protected @Nullable Attempt start(SearchContext context) {
    double[] incumbent = context.incumbent();
    if (incumbent == null || context.cutOff() >= triedCutOff) {
      return null;
    }
    triedCutOff = context.cutOff();
    int[] candidates = improvable(context, incumbent);
    return candidates.length == 0 ? null : new Passes(context, incumbent, candidates);
  }

  /** Returns the integer columns that are not at their cheaper bounds, the dearest first. */
  private static int[] improvable(SearchContext context, double[] point) {
    Problem problem = context.problem();
    IntArrayList columns = new IntArrayList();
    double[] key = new double[point.length];
    for (int column : context.integerColumns()) {
      double cost = problem.cost()[column];
      double cheaper = cost > 0 ? problem.lower()[column] : problem.upper()[column];
      if (cost != 0 && point[column] != cheaper) {
        columns.add(column);
        key[column] = -Math.abs(cost);
      }
    }
    context.addWork(4L * point.length);
    int[] order = columns.toIntArray();
    Columns.sort(order, key, context.work());
    return order;
  }

  private final class Passes implements Attempt {
    private final SearchContext context;
    private final MovingPoint point;
    private final int[] candidates;
    private int passes;

    Passes(SearchContext context, double[] incumbent, int[] candidates) {
      this.context = context;
      this.candidates = candidates;
      point = new MovingPoint(context.problem(), incumbent, context.work());
    }

    @Override
    public boolean step() {
      boolean moved = false;
      for (int column : candidates) {
        int direction = context.problem().cost()[column] > 0 ? -1 : 1;
        double distance = Math.floor(point.room(column, direction) + Tolerances.EPSILON);
        if (distance >= 1 && Double.isFinite(distance)) {
          point.move(column, point.values()[column] + direction * distance);
          moved = true;
        }
      }
      if (moved && context.submit(point.values())) {
        triedCutOff = context.cutOff();
      }
      return moved && ++passes < PASSES;
    }
  }
}
