package org.parabb.tree.lns;

import org.parabb.model.core.Problem;

/**
 * The size of a rule's neighbourhoods. It is steered to where half of the sub-MIPs are searched to
 * their end: its odds rise after one that was, and fall after one that was not, in steps that
 * shrink as it settles.
 *
 * @param turns how often the steps have changed their direction
 */
public record NeighbourhoodSize(double odds, int turns, boolean wasExhausted) {
  /** The size of a rule that has had no call. */
  public static final NeighbourhoodSize FIRST = new NeighbourhoodSize(0.25, 0, true);

  private static final double EXTREME_ODDS = 1000;

  /** The odds never change by less than this part, since the problem changes with its incumbent. */
  private static final double LEAST_STEP = 0.15;

  /** With much less, most sub-MIPs end before they have left their roots. */
  private static final long BASE_TICKS = 150_000_000;

  private static final long TICKS_PER_NONZERO = 500;

  /** The limit grows by its first value for each so many calls in vain. */
  private static final double FAILURES_PER_GROWTH = 8;

  /** Returns the work that a sub-MIP may take, after about so many in vain. */
  public static double workLimit(Problem problem, double failures) {
    return (BASE_TICKS + TICKS_PER_NONZERO * problem.nonzeroCount())
        * (1 + failures / FAILURES_PER_GROWTH);
  }

  /** Returns the size, between zero and one. */
  public double share() {
    return odds / (1 + odds);
  }

  /** Returns the size after a sub-MIP that was searched to its end, or was not. */
  public NeighbourhoodSize after(boolean isExhausted) {
    int turned = turns + (isExhausted == wasExhausted ? 0 : 1);
    double factor = 1 + Math.max(LEAST_STEP, 1.0 / (1 + turned / 2.0));
    double moved = isExhausted ? odds * factor : odds / factor;
    return new NeighbourhoodSize(
        Math.max(1 / EXTREME_ODDS, Math.min(EXTREME_ODDS, moved)), turned, isExhausted);
  }
}
