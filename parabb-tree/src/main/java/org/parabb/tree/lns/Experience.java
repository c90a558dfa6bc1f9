package org.parabb.tree.lns;

import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;

/**
 * What all workers' neighbourhood searches have learnt. A worker reports its {@link Outcome}s, and
 * the master applies them in a fixed order.
 *
 * @param rules a record for each rule
 * @param failures about how many whole work limits have lately been spent in vain
 * @param usualGain the mean of the latest gains, or zero
 */
public record Experience(ImmutableList<RuleRecord> rules, double failures, double usualGain) {
  /** That of no call at all; a rule that is untried counts as successful. */
  public static final Experience NONE =
      new Experience(
          Lists.immutable
              .of(NeighbourhoodRule.values())
              .collect(
                  rule -> new RuleRecord(rule, NeighbourhoodSize.FIRST, rule.firstReward(), 0.5)),
          0,
          0);

  /** The weight of the past in each mean. */
  private static final double MEMORY = 0.75;

  /** Keeps a rule that has long failed in play. */
  private static final double LEAST_CLAIM = 0.05;

  /**
   * How one sub-MIP ended.
   *
   * @param gain by how much it lowered the objective; infinite for a first solution
   * @param cost its work as a share of its limit
   */
  public record Outcome(NeighbourhoodRule rule, boolean isExhausted, double gain, double cost) {}

  /** A rule's size, and the means of its latest rewards and costs. */
  public record RuleRecord(
      NeighbourhoodRule rule, NeighbourhoodSize size, double reward, double cost) {}

  /** Returns this with one more outcome. A usual gain has a reward of one. */
  public Experience after(Outcome outcome) {
    double gain = Double.isFinite(outcome.gain()) ? outcome.gain() : 0;
    double reward = gain == 0 ? 0 : 2 * gain / (gain + (usualGain == 0 ? gain : usualGain));
    RuleRecord old = recordOf(outcome.rule());
    RuleRecord changed =
        new RuleRecord(
            old.rule(),
            old.size().after(outcome.isExhausted()),
            mean(old.reward(), reward),
            mean(old.cost(), outcome.cost()));
    return new Experience(
        rules.collect(each -> each.rule() == old.rule() ? changed : each),
        outcome.gain() > 0 ? failures / 2 : failures + Math.min(1, outcome.cost()),
        gain == 0 ? usualGain : usualGain == 0 ? gain : mean(usualGain, gain));
  }

  double size(NeighbourhoodRule rule) {
    return recordOf(rule).size().share();
  }

  /** Returns the weight with which to draw a rule, so that its work follows its rewards. */
  double weight(NeighbourhoodRule rule) {
    RuleRecord record = recordOf(rule);
    return (LEAST_CLAIM + record.reward()) / (LEAST_CLAIM + record.cost());
  }

  private RuleRecord recordOf(NeighbourhoodRule rule) {
    return rules.detect(each -> each.rule() == rule);
  }

  private static double mean(double past, double latest) {
    return MEMORY * past + (1 - MEMORY) * latest;
  }
}
