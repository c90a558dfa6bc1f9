package org.parabb.heuristics.neighbourhood;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.RootOptimum;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.Tolerances;

/**
 * Bets that a bound which has stood still for long is the optimum, as it often is in timetabling
 * and packing. It searches the whole problem with the cut-off just above the bound. Reduced costs
 * then fix much, the objective propagates, and a dive ends as soon as it leaves the optimal face,
 * where the search proper would follow it to a poor leaf.
 *
 * <p>The sub-MIP outlives a call, and goes on at the next until the bound moves. The level counts
 * the places that all workers hold: one for a sub-MIP, and all once it has ended.
 */
public final class PlateauSearch extends SteppedHeuristic {
  /** Each worker's sub-MIP repeats the root and takes a replica's memory, so there are few. */
  private static final int MOST_SUB_MIPS = 3;

  /** A face that leaves fewer columns free for each fractional one is hardly more than a vertex. */
  private static final int LEAST_FREE_PER_FRACTIONAL = 3;

  private double cutOff = Double.POSITIVE_INFINITY;
  private @Nullable SubMip subMip;
  private int places;

  /** Creates the heuristic. */
  public PlateauSearch() {
    super("plateau", 560, 4);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    RootOptimum root = view.root();
    if (view.plateauCutOff() != cutOff && root != null) {
      cutOff = view.plateauCutOff();
      hold(0, view);
      boolean applies =
          cutOff < view.cutOff() && view.allowsSubMip() && view.level() < MOST_SUB_MIPS;
      subMip = applies ? startOnFace(view, root) : null;
    }
    SubMip running = subMip;
    return running == null ? null : () -> advance(running, view);
  }

  private boolean advance(SubMip running, HeuristicView view) {
    if (running.advance() == SubMip.State.PAUSED) {
      return true;
    }
    subMip = null;
    hold(MOST_SUB_MIPS, view);
    return false;
  }

  private void hold(int count, HeuristicView view) {
    view.adjustLevel(count - places);
    places = count;
  }

  /** Fixes what the root's reduced costs allow under the cut-off, and starts on the rest. */
  private @Nullable SubMip startOnFace(HeuristicView view, RootOptimum root) {
    SubMipBounds bounds = new SubMipBounds(view);
    int fractional = 0;
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      double value = root.values().get(column);
      if (!Tolerances.isIntegral(value)) {
        fractional++;
      } else if (Math.abs(root.reducedCosts().get(column)) > cutOff - root.bound()) {
        bounds.fix(column, value);
      }
    }
    view.work().add(5L * view.columnCount());
    if (bounds.freeCount() < LEAST_FREE_PER_FRACTIONAL * fractional) {
      return null;
    }
    hold(1, view);
    return bounds.startSubMipOnPlateau();
  }
}
