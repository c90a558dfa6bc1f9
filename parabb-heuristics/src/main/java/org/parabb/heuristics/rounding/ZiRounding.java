package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.MovingPoint;
import org.parabb.model.numerics.Tolerances;

/**
 * Wallace's ZI rounding: moves each fractional column towards an integer as far as the rows' slacks
 * allow. The point stays feasible for the LP, and one column's move may make room for another's, so
 * it takes a few passes over the fractional columns.
 */
public final class ZiRounding extends BuiltInHeuristic {
  private static final int PASSES = 5;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public ZiRounding() {
    super("zi-rounding", 950, 0.05);
  }

  @Override
  protected @Nullable Attempt start(SearchContext context) {
    return last.isNew(context.nodeValues(), context.work()) ? new Passes(context) : null;
  }

  private static final class Passes implements Attempt {
    private final SearchContext context;
    private final MovingPoint point;
    private int passes;

    Passes(SearchContext context) {
      this.context = context;
      point = new MovingPoint(context.problem(), context.nodeValues(), context.work());
    }

    @Override
    public boolean step() {
      int[] fractional = Columns.fractional(context, point.values());
      if (fractional.length == 0) {
        context.submit(point.values());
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
      double value = point.values()[column];
      double up = Math.min(Math.ceil(value), value + point.room(column, 1));
      double down = Math.max(Math.floor(value), value - point.room(column, -1));
      double advantageOfUp = fractionality(down) - fractionality(up);
      boolean isTie = Math.abs(advantageOfUp) <= Tolerances.EPSILON;
      boolean goesUp = isTie ? context.problem().cost()[column] < 0 : advantageOfUp > 0;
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
