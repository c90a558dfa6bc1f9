package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.MovingPoint;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.Tolerances;

/**
 * Wallace's ZI rounding: moves each fractional column towards an integer as far as the rows' slacks
 * allow. The point stays feasible for the LP, and one column's move may make room for another's, so
 * it takes a few passes over the fractional columns.
 */
public final class ZiRounding extends SteppedHeuristic {
  private static final int PASSES = 5;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public ZiRounding() {
    super("zi-rounding", 950, 0.05);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    return last.isNew(view.nodeValues(), view.work()) ? new Passes(view) : null;
  }

  private static final class Passes implements Attempt {
    private final HeuristicView view;
    private final MovingPoint point;
    private int passes;

    Passes(HeuristicView view) {
      this.view = view;
      point = new MovingPoint(view.problem(), view.nodeValues(), view.work());
    }

    @Override
    public boolean step() {
      int[] fractional = Columns.fractional(view, point.values());
      if (fractional.length == 0) {
        point.submitTo(view);
        return false;
      }
      boolean moved = false;
      for (int column : fractional) {
        moved |= shift(column);
      }
      return moved && ++passes <= PASSES;
    }

    /** Moves a column to where it is least fractional, and returns whether that is elsewhere. */
    private boolean shift(int column) {
      double value = point.value(column);
      double up = Math.min(Math.ceil(value), value + point.room(column, 1));
      double down = Math.max(Math.floor(value), value - point.room(column, -1));
      double advantageOfUp = fractionality(down) - fractionality(up);
      boolean isTie = Math.abs(advantageOfUp) <= Tolerances.EPSILON;
      boolean goesUp = isTie ? view.problem().cost(column) < 0 : advantageOfUp > 0;
      double target = goesUp ? up : down;
      if (fractionality(target) >= fractionality(value) - Tolerances.EPSILON) {
        return false;
      }
      point.move(column, target);
      return true;
    }

    private static double fractionality(double value) {
      return Math.abs(value - Math.rint(value));
    }
  }
}
