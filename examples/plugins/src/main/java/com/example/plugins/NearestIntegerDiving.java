package com.example.plugins;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.VectorView;
import org.parabb.model.numerics.Tolerances;

/**
 * A dive on the presolved problem. It rounds the fractional column that is nearest to an integer,
 * propagates, and solves the LP again, until the solution is integral. A rounding that fails is
 * reversed; if that fails too, the dive ends.
 */
public final class NearestIntegerDiving implements IndexedHeuristic {
  private static final int NONE = -1;

  /** The last rounding, if it can still be reversed, and the number of changes before it. */
  private int side;

  private double bound;
  private int mark;

  @Override
  public String name() {
    return "nearest-integer-diving";
  }

  @Override
  public Outcome run(HeuristicView view) {
    return descend(view, view.nodeValues()) ? resume(view) : outcome(view);
  }

  /** The solver keeps the bounds and the LP over a pause, so the dive just goes on. */
  @Override
  public Outcome resume(HeuristicView view) {
    boolean goesOn = true;
    while (goesOn) {
      DiveStatus status = view.shouldPause() ? DiveStatus.PAUSED : view.solveLp();
      if (status == DiveStatus.PAUSED) {
        return Outcome.PAUSED;
      }
      goesOn = status == DiveStatus.OPTIMAL ? descend(view, view.lpValues()) : reverse(view);
    }
    return outcome(view);
  }

  /** Rounds a column of an LP solution, and returns whether there is another LP to solve. */
  private boolean descend(HeuristicView view, VectorView values) {
    int column = nearestFractional(view, values);
    if (column == NONE) {
      view.submit(values.toArray());
      return false;
    }
    double target = Math.rint(values.get(column));
    side = target > values.get(column) ? Sides.lower(column) : Sides.upper(column);
    bound = Sides.signed(side, target);
    mark = view.changeCount();
    view.decide(side, bound);
    return view.propagate() || reverse(view);
  }

  private boolean reverse(HeuristicView view) {
    if (side == NONE) {
      return false;
    }
    view.backtrack(mark);
    view.decide(Sides.opposite(side), 1 - bound);
    side = NONE;
    return view.propagate();
  }

  private static int nearestFractional(HeuristicView view, VectorView values) {
    int nearest = NONE;
    double leastDistance = 1;
    for (int place = 0; place < view.integerCount(); place++) {
      int column = view.integerColumn(place);
      double distance = Math.abs(values.get(column) - Math.rint(values.get(column)));
      if (distance > Tolerances.INTEGRALITY && distance < leastDistance) {
        nearest = column;
        leastDistance = distance;
      }
    }
    // The view charges for propagation and the LP; a heuristic charges for its own loops.
    view.work().add(3L * view.integerCount());
    return nearest;
  }

  private static Outcome outcome(HeuristicView view) {
    return view.hasImproved() ? Outcome.FOUND : Outcome.NOTHING_FOUND;
  }
}
