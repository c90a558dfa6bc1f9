package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.LastInput;

/**
 * Rounds points on the line from the root's LP solution to the analytic centre, by {@link
 * FixAndPropagate}. They get worse but lie deeper inside the polyhedron, where a rounding is more
 * likely to be feasible, so the first that succeeds ends the walk.
 */
public final class CentralRounding extends BuiltInHeuristic {
  private static final int INTERVALS = 5;
  private static final int DEAD_ENDS = 1;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public CentralRounding() {
    super("central-rounding", 750, 0.1);
  }

  @Override
  protected @Nullable Attempt start(SearchContext context) {
    double[] centre = context.analyticCentre();
    if (centre == null
        || context.depth() > 0
        || !last.isNew(context.nodeValues(), context.work())) {
      return null;
    }
    return new Walk(context, centre);
  }

  private static final class Walk implements Attempt {
    private final SearchContext context;
    private final double[] centre;
    private final LastInput lastRounding = new LastInput();
    private @Nullable FixAndPropagate rounding;
    private int station;

    Walk(SearchContext context, double[] centre) {
      this.context = context;
      this.centre = centre;
    }

    @Override
    public boolean step() {
      if (rounding == null) {
        rounding = roundAt(station++ / (double) INTERVALS);
      } else if (!rounding.step()) {
        rounding.undo();
        rounding = null;
      }
      return rounding != null || (station <= INTERVALS && !context.hasImproved());
    }

    private @Nullable FixAndPropagate roundAt(double share) {
      double[] values = context.nodeValues();
      double[] guide = new double[values.length];
      double[] targets = new double[values.length];
      for (int column : context.integerColumns()) {
        guide[column] = values[column] + share * (centre[column] - values[column]);
        targets[column] = Math.rint(guide[column]);
      }
      context.addWork(5L * values.length);
      if (!lastRounding.isNew(targets, context.work())) {
        return null;
      }
      int[] order = GuidedOrder.of(context, guide, targets);
      return new FixAndPropagate(context, order, targets, DEAD_ENDS);
    }
  }
}
