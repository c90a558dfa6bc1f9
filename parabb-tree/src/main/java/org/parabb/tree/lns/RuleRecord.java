package org.parabb.tree.lns;

/**
 * What one rule has cost and gained, and the size of its neighbourhoods, between zero and one. That
 * size is steered to where half of the sub-MIPs are searched to their end: its odds rise after one
 * that was, and fall after one that was not, in steps that shrink as it settles.
 */
final class RuleRecord {
  private static final double FIRST_ODDS = 0.25;
  private static final double EXTREME_ODDS = 1000;

  /** The odds never change by less than this part, since the problem changes with its incumbent. */
  private static final double LEAST_STEP = 0.15;

  /** The weight of the past in the mean reward. */
  private static final double MEMORY = 0.8;

  /** Keeps a rule that has long failed in play. */
  private static final double LEAST_CLAIM = 0.1;

  final NeighbourhoodRule rule;
  private double odds = FIRST_ODDS;
  private double reward = 1;
  private int turns;
  private boolean wasExhausted;
  private double load;

  RuleRecord(NeighbourhoodRule rule) {
    this.rule = rule;
  }

  double size() {
    return odds / (1 + odds);
  }

  /** Returns its work so far, each call's over its claim then. The rule with the least is next. */
  double load() {
    return load;
  }

  /** Forgives the work that it did not get while it did not apply. */
  void catchUp(double leastLoad) {
    load = Math.max(load, leastLoad);
  }

  void note(boolean isExhausted, boolean hasImproved, long ticks) {
    reward = MEMORY * reward + (hasImproved ? 1 - MEMORY : 0);
    load += ticks / (LEAST_CLAIM + reward);
    turns += isExhausted == wasExhausted ? 0 : 1;
    wasExhausted = isExhausted;
    double factor = 1 + Math.max(LEAST_STEP, 1.0 / (1 + turns / 2.0));
    odds = isExhausted ? odds * factor : odds / factor;
    odds = Math.max(1 / EXTREME_ODDS, Math.min(EXTREME_ODDS, odds));
  }
}
