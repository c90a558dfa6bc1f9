package org.parabb.heuristics.rounding;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.LockRounding;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.ProblemView;

/**
 * The objective feasibility pump (Achterberg and Berthold), rounding with propagation (Fischetti
 * and Salvagnin). It alternates between rounding the LP's point, and finding the LP point that
 * minimises
 *
 * <pre>
 *   (1 - share) * distance to the rounding + share * sqrt(integers) * cost' x / |cost|,
 * </pre>
 *
 * <p>where the share falls geometrically. The distance of a general integer whose rounding lies
 * between its bounds is linearised at the last point. A rounding that has been seen before is
 * perturbed. It runs only while there is no incumbent.
 */
public final class FeasibilityPump extends SteppedHeuristic {
  private static final int ROUNDS = 100;

  /** It ends after this many rounds with no new least number of fractional columns. */
  private static final int STALL_ROUNDS = 25;

  private static final double SHARE_DECAY = 0.7;

  /** A cycle is broken by flipping between this many columns and three times as many. */
  private static final int FEWEST_FLIPS = 5;

  /** The noise on the distances by which the columns to flip are chosen. */
  private static final double FLIP_NOISE = 0.3;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public FeasibilityPump() {
    super("feasibility-pump", 450, 1);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    boolean applies =
        view.cutOff() == Double.POSITIVE_INFINITY && last.isNew(view.nodeValues(), view.work());
    return applies ? new Pumping(view) : null;
  }

  private static final class Pumping implements Attempt {
    private final HeuristicView view;
    private final double[] point;
    private final VectorView pointView;
    private final double[] targets;
    private final LongOpenHashSet seen = new LongOpenHashSet();
    private final double costScale;

    /** The rounding under way; null while the LP is being solved. */
    private @Nullable FixAndPropagate rounding;

    private double share = 1;
    private int rounds;
    private int leastFractional = Integer.MAX_VALUE;
    private int lastProgress;

    Pumping(HeuristicView view) {
      this.view = view;
      point = view.nodeValues().toArray();
      pointView = VectorView.of(point);
      targets = new double[point.length];
      double squares = 0;
      for (int column = 0; column < point.length; column++) {
        double cost = view.problem().cost(column);
        squares += cost * cost;
      }
      double scale = Math.sqrt(view.integerCount() / squares);
      costScale = Double.isFinite(scale) ? scale : 0;
      beginRounding();
    }

    @Override
    public boolean step() {
      if (view.cutOff() < Double.POSITIVE_INFINITY) {
        return false;
      }
      if (rounding == null) {
        return project();
      }
      if (!rounding.step()) {
        adoptPropagatedValues();
        rounding.undo();
        rounding = null;
        if (!seen.add(LastInput.hash(VectorView.of(targets), view.work()))) {
          perturb();
        }
        setDistanceObjective();
      }
      return true;
    }

    private void beginRounding() {
      double draw = view.random().nextDouble();
      // The threshold is mostly near a half, and now and then anywhere.
      double threshold = 0.5 + 4 * (draw - 0.5) * (draw - 0.5) * (draw - 0.5);
      double offset = Math.max(0.1, Math.min(0.9, threshold));
      for (int k = 0; k < view.integerCount(); k++) {
        int column = view.integerColumn(k);
        targets[column] = Math.floor(point[column] + offset);
      }
      view.work().add(4L * point.length);
      rounding = new FixAndPropagate(view, GuidedOrder.of(view, pointView, targets), targets, 0);
    }

    private void adoptPropagatedValues() {
      for (int k = 0; k < view.integerCount(); k++) {
        int column = view.integerColumn(k);
        targets[column] = Columns.clamp(view, column, targets[column]);
      }
      view.work().add(4L * point.length);
    }

    /** Moves the targets that the LP's point is furthest from, give or take noise, by one. */
    private void perturb() {
      int[] order = Columns.shuffledFreeIntegers(view);
      double[] key = new double[point.length];
      for (int column : order) {
        double distance = Math.abs(point[column] - targets[column]);
        boolean differs = distance > Tolerances.INTEGRALITY;
        key[column] = differs ? -distance - FLIP_NOISE * view.random().nextDouble() : 0;
      }
      Columns.sort(order, key, view.work());
      int flips = FEWEST_FLIPS + view.random().nextInt(2 * FEWEST_FLIPS + 1);
      for (int place = 0; place < Math.min(flips, (order.length + 1) / 2); place++) {
        int column = order[place];
        boolean up = point[column] > targets[column] || targets[column] <= view.localLower(column);
        targets[column] = Columns.clamp(view, column, targets[column] + (up ? 1 : -1));
      }
    }

    private void setDistanceObjective() {
      share *= SHARE_DECAY;
      double[] objective = new double[point.length];
      ProblemView problem = view.problem();
      for (int column = 0; column < point.length; column++) {
        objective[column] = share * costScale * problem.cost(column);
      }
      for (int k = 0; k < view.integerCount(); k++) {
        int column = view.integerColumn(k);
        objective[column] += (1 - share) * distanceSlope(column);
      }
      view.work().add(8L * point.length);
      view.setLpObjective(objective);
    }

    private double distanceSlope(int column) {
      if (targets[column] <= view.localLower(column)) {
        return 1;
      }
      if (targets[column] >= view.localUpper(column)) {
        return -1;
      }
      double excess = point[column] - targets[column];
      double boundAhead = excess > 0 ? view.localLower(column) : view.localUpper(column);
      boolean pulls = Math.abs(excess) > Tolerances.INTEGRALITY && Double.isFinite(boundAhead);
      return pulls ? Math.signum(excess) : 0;
    }

    private boolean project() {
      DiveStatus status = view.solveLp();
      if (status != DiveStatus.OPTIMAL) {
        return status == DiveStatus.PAUSED;
      }
      view.lpValues().copyTo(point);
      int[] fractional = Columns.fractional(view, pointView);
      if (LockRounding.applies(view, fractional)) {
        LockRounding.submit(view, pointView, fractional);
      }
      if (fractional.length < leastFractional) {
        leastFractional = fractional.length;
        lastProgress = rounds;
      }
      beginRounding();
      return ++rounds < ROUNDS && rounds - lastProgress < STALL_ROUNDS;
    }
  }
}
