package org.parabb.conflict.analysis;

/** What one pool of learnt constraints has cost and achieved. */
public final class Ledger {
  long ticks;
  long failures;
  long tightenings;

  Ledger() {}

  /** Adds the work of deriving constraints to that of propagating them. */
  public void charge(long derivationTicks) {
    ticks += derivationTicks;
  }

  /** Returns the work spent. */
  public long ticks() {
    return ticks;
  }

  /** Returns how often a constraint proved the domain infeasible. */
  public long failures() {
    return failures;
  }

  /** Returns how often a constraint tightened bounds to some purpose. */
  public long tightenings() {
    return tightenings;
  }
}
