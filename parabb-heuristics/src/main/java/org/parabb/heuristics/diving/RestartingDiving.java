package org.parabb.heuristics.diving;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.RootOptimum;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.SteppedHeuristic;

/**
 * Dives as {@link FractionalDiving} does, for as long as there is no solution or a poor one. It
 * takes larger steps, and restarts with the conflicts that it has learnt. Each call has another
 * style than the last and, while there is no solution, twice its restarts.
 */
public final class RestartingDiving extends SteppedHeuristic {
  /** An incumbent is poor if the LP's objective is this share of it away. */
  private static final double WIDE_GAP = 0.1;

  private static final double LARGE_BATCH_SHARE = 0.08;
  private static final int MOST_DOUBLINGS = 5;

  private final DivingHeuristic rule = new FractionalDiving();

  /** Creates the heuristic. */
  public RestartingDiving() {
    super("restarting-diving", 850, 3);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    RootOptimum root = view.root();
    double cutOff = view.cutOff();
    boolean hasIncumbent = cutOff < Double.POSITIVE_INFINITY;
    if (hasIncumbent
        && (root == null
            || view.depth() > 0
            || cutOff - root.bound() < WIDE_GAP * Math.abs(cutOff))) {
      return null;
    }
    int calls = view.level();
    view.adjustLevel(1);
    DiveStyle style =
        new DiveStyle(
            calls % 3 == 2 ? DiveStyle.PLAIN.batchShare() : LARGE_BATCH_SHARE,
            calls % 2 == 0,
            hasIncumbent ? 1 : 1 << Math.min(calls, MOST_DOUBLINGS));
    return new DivingAttempt(view, rule, style);
  }
}
