package org.parabb.parallel.balance;

import java.util.List;
import org.parabb.tree.message.Tuning;

/**
 * Fits a worker's dive to its predicted load. An underused worker would wait at the barrier, so it
 * plunges further and gives each node more care. While it waits for nodes, an overloaded one gives
 * each less, and the turn is cut short so that new nodes spread sooner. If all have enough to do,
 * nothing changes. No tolerance ever does.
 */
public enum DiveControl {
  /** The worker's nodes are not expected to last its budget. */
  UNDERUSED,
  /** The worker keeps the settings of the whole search. */
  BALANCED,
  /** The worker has far more than the mean, and another is underused. */
  OVERLOADED;

  private static final double OVERLOAD_FACTOR = 1.5;

  /** The factor by which a plunge, a trial or a credit grows or shrinks. */
  private static final double STEP = 1.5;

  /** Shorter turns than this share of the plan would spend too much on barriers. */
  private static final double LEAST_BUDGET_SHARE = 0.5;

  static DiveControl of(Hand hand, List<Hand> squad, long budget) {
    if (hand.load() < budget) {
      return UNDERUSED;
    }
    boolean isHeavy = hand.load() > OVERLOAD_FACTOR * Hand.meanLoad(squad);
    return isHeavy && Hand.lightest(squad).load() < budget ? OVERLOADED : BALANCED;
  }

  /** Returns the budget that the lightest worker is expected to fill, within limits. */
  static long budget(List<Hand> squad, long planned) {
    long filled = (long) Math.max(LEAST_BUDGET_SHARE * planned, Hand.lightest(squad).load());
    return Math.min(planned, filled);
  }

  /** Returns the settings for a worker in this state. */
  public Tuning adjust(Tuning tuning) {
    if (this == BALANCED) {
      return tuning;
    }
    double factor = this == UNDERUSED ? STEP : 1 / STEP;
    return new Tuning(
        (int) Math.round(factor * tuning.reliability()),
        (int) Math.round(factor * tuning.trialIterations()),
        tuning.trialLanes(),
        tuning.nodeIterations(),
        (int) Math.round(factor * tuning.plungeNodes()),
        factor * tuning.siblingShare(),
        tuning.childShare(),
        (long) (Math.min(1, factor) * tuning.heuristicCredit()),
        tuning.heuristicAllowance(),
        (long) (factor * tuning.separationCredit()),
        tuning.plateau(),
        tuning.share());
  }
}
