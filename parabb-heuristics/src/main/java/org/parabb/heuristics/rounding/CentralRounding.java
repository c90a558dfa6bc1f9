package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.SteppedHeuristic;

/**
 * Rounds points on the line from the root's LP solution to the analytic centre, by {@link
 * FixAndPropagate}. They get worse but lie deeper inside the polyhedron, where a rounding is more
 * likely to be feasible, so the first that succeeds ends the walk.
 */
public final class CentralRounding extends SteppedHeuristic {
  private static final int INTERVALS = 5;
  private static final int DEAD_ENDS = 1;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public CentralRounding() {
    super("central-rounding", 750, 0.1);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    VectorView centre = view.analyticCentre();
    if (centre == null || view.depth() > 0 || !last.isNew(view.nodeValues(), view.work())) {
      return null;
    }
    return new Walk(view, centre);
  }

  private static final class Walk implements Attempt {
    private final HeuristicView view;
    private final VectorView centre;
    private final LastInput lastRounding = new LastInput();
    private @Nullable FixAndPropagate rounding;
    private int station;

    Walk(HeuristicView view, VectorView centre) {
      this.view = view;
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
      return rounding != null || (station <= INTERVALS && !view.hasImproved());
    }

    private @Nullable FixAndPropagate roundAt(double share) {
      VectorView values = view.nodeValues();
      double[] guide = new double[values.size()];
      double[] targets = new double[values.size()];
      for (int k = 0; k < view.integerCount(); k++) {
        int column = view.integerColumn(k);
        guide[column] = values.get(column) + share * (centre.get(column) - values.get(column));
        targets[column] = Math.rint(guide[column]);
      }
      view.work().add(5L * values.size());
      if (!lastRounding.isNew(VectorView.of(targets), view.work())) {
        return null;
      }
      int[] order = GuidedOrder.of(view, VectorView.of(guide), targets);
      return new FixAndPropagate(view, order, targets, DEAD_ENDS);
    }
  }
}
