package org.parabb.parallel.balance;

import java.util.List;
import java.util.function.Predicate;

/**
 * The parts of the balancer that are switched on.
 *
 * @param regression stage 1; without it the baseline predicts the mean load for every node
 * @param critical stage 2; without it no node is flagged and no queue is rebalanced
 * @param boosting stage 3, the second prediction for flagged nodes
 * @param retraining stage 4; without it the models are fitted only as the samples double
 * @param control the tuning of each worker to its load
 */
public record Stages(
    boolean regression, boolean critical, boolean boosting, boolean retraining, boolean control) {
  private static final String REGRESSION = "balance-regression";
  private static final String CRITICAL = "balance-critical";
  private static final String BOOSTING = "balance-boosting";
  private static final String RETRAINING = "balance-retraining";
  private static final String CONTROL = "balance-control";

  /** Returns the names that switch the parts off. */
  public static List<String> names() {
    return List.of(REGRESSION, CRITICAL, BOOSTING, RETRAINING, CONTROL);
  }

  /** Returns the parts whose names pass a test. */
  public static Stages of(Predicate<String> isEnabled) {
    return new Stages(
        isEnabled.test(REGRESSION),
        isEnabled.test(CRITICAL),
        isEnabled.test(BOOSTING),
        isEnabled.test(RETRAINING),
        isEnabled.test(CONTROL));
  }
}
