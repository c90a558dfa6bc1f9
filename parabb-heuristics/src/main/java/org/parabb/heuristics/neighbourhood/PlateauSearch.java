package org.parabb.heuristics.neighbourhood;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.engine.SubMip;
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
public final class PlateauSearch extends BuiltInHeuristic {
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
  protected @Nullable Attempt start(SearchContext context) {
    RootSolution root = context.root();
    if (context.plateauCutOff() != cutOff && root != null) {
      cutOff = context.plateauCutOff();
      hold(0, context);
      boolean applies =
          cutOff < context.cutOff() && context.allowsSubMip() && context.level() < MOST_SUB_MIPS;
      subMip = applies ? startOnFace(context, root) : null;
    }
    SubMip running = subMip;
    return running == null ? null : () -> advance(running, context);
  }

  private boolean advance(SubMip running, SearchContext context) {
    if (running.advance() == SubMip.State.PAUSED) {
      return true;
    }
    subMip = null;
    hold(MOST_SUB_MIPS, context);
    return false;
  }

  private void hold(int count, SearchContext context) {
    context.adjustLevel(count - places);
    places = count;
  }

  /** Fixes what the root's reduced costs allow under the cut-off, and starts on the rest. */
  private @Nullable SubMip startOnFace(SearchContext context, RootSolution root) {
    SubMipBounds bounds = new SubMipBounds(context);
    int fractional = 0;
    for (int column : context.integerColumns()) {
      double value = root.values()[column];
      if (!Tolerances.isIntegral(value)) {
        fractional++;
      } else if (Math.abs(root.reducedCosts()[column]) > cutOff - root.bound()) {
        bounds.fix(column, value);
      }
    }
    context.addWork(5L * context.columnCount());
    if (bounds.freeCount() < LEAST_FREE_PER_FRACTIONAL * fractional) {
      return null;
    }
    hold(1, context);
    return bounds.startSubMipOnPlateau();
  }
}
