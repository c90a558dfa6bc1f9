package org.parabb.tree.lns;

import org.parabb.model.core.Problem;

/**
 * The size of a rule's neighbourhoods, between zero and one. It is steered to where half of the
 * sub-MIPs are searched to their end: its odds rise after one that was, and fall after one that was
 * not, in steps that shrink as it settles.
 */
public final class NeighbourhoodSize {
  private static final double FIRST_ODDS = 0.25;
  private static final double EXTREME_ODDS = 1000;

  /** The odds never change by less than this part, since the problem changes with its incumbent. */
  private static final double LEAST_STEP = 0.15;

  private static final long BASE_TICKS = 30_000_000;
  private static final long TICKS_PER_NONZERO = 500;

  /** The limit grows by its first value for each so many calls in vain. */
  private static final double FAILURES_PER_GROWTH = 8;

  private double odds = FIRST_ODDS;
  private int turns;
  private boolean wasExhausted;

  /** Creates the size of a rule that has had no call. */
  public NeighbourhoodSize() {}

  /** Returns the work that a sub-MIP may take, after about so many in vain. */
  public static double workLimit(Problem problem, double failures) {
    return (BASE_TICKS + TICKS_PER_NONZERO * problem.nonzeroCount())
        * (1 + failures / FAILURES_PER_GROWTH);
  }

  /** Returns the size. */
  public double share() {
    return odds / (1 + odds);
  }

  /** Takes note of whether a sub-MIP was searched to its end. */
  public void note(boolean isExhausted) {
    turns += isExhausted == wasExhausted ? 0 : 1;
    wasExhausted = isExhausted;
    double factor = 1 + Math.max(LEAST_STEP, 1.0 / (1 + turns / 2.0));
    odds = isExhausted ? odds * factor : odds / factor;
    odds = Math.max(1 / EXTREME_ODDS, Math.min(EXTREME_ODDS, odds));
  }
}
