package org.parabb.heuristics.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.MovingPoint;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.ProblemView;

/**
 * Improves a new incumbent by moving single integer columns against their costs as far as the rows
 * allow, the dearest first, in passes until none moves. A pass reads each column at most twice.
 */
public final class OneOpt extends SteppedHeuristic {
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
  protected @Nullable Attempt start(HeuristicView view) {
    VectorView incumbent = view.incumbent();
    if (incumbent == null || view.cutOff() >= triedCutOff) {
      return null;
    }
    triedCutOff = view.cutOff();
    int[] candidates = improvable(view, incumbent);
    return candidates.length == 0 ? null : new Passes(view, incumbent, candidates);
  }

  /** Returns the integer columns that are not at their cheaper bounds, the dearest first. */
  private static int[] improvable(HeuristicView view, VectorView point) {
    ProblemView problem = view.problem();
    IntArrayList columns = new IntArrayList();
    double[] key = new double[point.size()];
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      double cost = problem.cost(column);
      double cheaper = cost > 0 ? problem.lower(column) : problem.upper(column);
      if (cost != 0 && point.get(column) != cheaper) {
        columns.add(column);
        key[column] = -Math.abs(cost);
      }
    }
    view.work().add(4L * point.size());
    int[] order = columns.toIntArray();
    Columns.sort(order, key, view.work());
    return order;
  }

  private final class Passes implements Attempt {
    private final HeuristicView view;
    private final MovingPoint point;
    private final int[] candidates;
    private int passes;

    Passes(HeuristicView view, VectorView incumbent, int[] candidates) {
      this.view = view;
      this.candidates = candidates;
      point = new MovingPoint(view.problem(), incumbent, view.work());
    }

    @Override
    public boolean step() {
      boolean moved = false;
      for (int column : candidates) {
        int direction = view.problem().cost(column) > 0 ? -1 : 1;
        double distance = Math.floor(point.room(column, direction) + Tolerances.EPSILON);
        if (distance >= 1 && Double.isFinite(distance)) {
          point.move(column, point.value(column) + direction * distance);
          moved = true;
        }
      }
      if (moved && point.submitTo(view)) {
        triedCutOff = view.cutOff();
      }
      return moved && ++passes < PASSES;
    }
  }
}
