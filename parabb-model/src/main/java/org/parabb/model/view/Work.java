package org.parabb.model.view;

/**
 * The deterministic stand-in for the clock. A plug-in adds what it touches, in <em>ticks</em> of
 * about a nanosecond: two or three for each nonzero read. All its budgets are in ticks.
 */
public interface Work {
  /** Records work; the amount must not be negative. */
  void add(long amount);

  /** Returns all work recorded so far; only differences have a meaning. */
  long ticks();

  /** Returns the ticks left of the budget; zero when it is overdrawn. */
  long remaining();

  /** Returns whether the budget is spent or the solve is cancelled. */
  boolean isExhausted();
}
