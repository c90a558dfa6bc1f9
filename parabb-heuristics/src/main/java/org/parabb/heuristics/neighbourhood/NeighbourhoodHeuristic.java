package org.parabb.heuristics.neighbourhood;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.RandomStream;

/**
 * A rule for a {@link Neighbourhood}: which integer columns to fix, and where.
 *
 * <p>The share to fix follows from the heuristic's level, which all workers move. A sub-MIP that
 * was searched to its end and held nothing better was too small, and lowers the level; one that ran
 * into a limit was too large, and raises it. Each level multiplies the odds of being fixed.
 */
abstract class NeighbourhoodHeuristic extends SteppedHeuristic {
  private static final long NODE_LIMIT = 500;

  /** At level zero, five columns are fixed for each that is free. */
  private static final double FIRST_ODDS = 5;

  private static final double ODDS_PER_LEVEL = 1.5;

  /** These keep the share between 0.4 and 0.998. */
  private static final int LOWEST_LEVEL = -5;

  private static final int HIGHEST_LEVEL = 12;

  private final LastInput last = new LastInput();

  NeighbourhoodHeuristic(String name, int priority, double weight) {
    super(name, priority, weight);
  }

  /** Returns whether the rule has what it needs, and has not been tried on just that. */
  abstract boolean applies(HeuristicView view);

  /** Returns the neighbourhood to build, which is to fix the given share of the integers. */
  abstract Neighbourhood neighbourhood(HeuristicView view, double share);

  /** Returns whether a guide, the cut-off or the level differs from the last call's. */
  final boolean isNew(HeuristicView view, VectorView guide) {
    long state = RandomStream.combine(view.level(), Double.doubleToLongBits(view.cutOff()));
    return last.isNew(guide, state, view.work());
  }

  @Override
  protected final @Nullable Attempt start(HeuristicView view) {
    if (!view.allowsSubMip() || !applies(view)) {
      return null;
    }
    int level = Math.max(LOWEST_LEVEL, Math.min(HIGHEST_LEVEL, view.level()));
    double odds = FIRST_ODDS * StrictMath.pow(ODDS_PER_LEVEL, level);
    return new Search(view, neighbourhood(view, odds / (1 + odds)));
  }

  private static final class Search implements Attempt {
    private final HeuristicView view;
    private final Neighbourhood neighbourhood;
    private @Nullable SubMip subMip;

    Search(HeuristicView view, Neighbourhood neighbourhood) {
      this.view = view;
      this.neighbourhood = neighbourhood;
    }

    @Override
    public boolean step() {
      if (subMip == null) {
        if (neighbourhood.step()) {
          return true;
        }
        subMip = neighbourhood.startSubMip(NODE_LIMIT);
        return subMip != null;
      }
      SubMip.State state = subMip.advance();
      if (state == SubMip.State.GAVE_UP) {
        abandon();
      } else if (state == SubMip.State.EXHAUSTED
          && !view.hasImproved()
          && view.level() > LOWEST_LEVEL) {
        view.adjustLevel(-1);
      }
      return state == SubMip.State.PAUSED;
    }

    @Override
    public void abandon() {
      if (subMip != null && view.level() < HIGHEST_LEVEL) {
        view.adjustLevel(view.hasImproved() ? 1 : 2);
      }
    }
  }
}
