package org.parabb.tree.lns;

/** What one rule has cost and gained, and the size of its neighbourhoods. */
final class RuleRecord {

  /** The weight of the past in the mean reward. */
  private static final double MEMORY = 0.8;

  /** Keeps a rule that has long failed in play. */
  private static final double LEAST_CLAIM = 0.1;

  final NeighbourhoodRule rule;
  private final NeighbourhoodSize size = new NeighbourhoodSize();
  private double reward = 1;

  private double load;

  RuleRecord(NeighbourhoodRule rule) {
    this.rule = rule;
  }

  double size() {
    return size.share();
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
    size.note(isExhausted);
  }
}
