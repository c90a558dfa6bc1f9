package org.parabb.parallel.effort;

import org.parabb.model.core.WorkCounter;

/**
 * How much of its full effort a root is worth. Most models that are this quick to cut need only a
 * few nodes afterwards, and a root that goes on soon earns the rest.
 */
public final class Maturity {
  private static final double LEAST = 0.25;
  private static final double TICKS_AT_HALF = 0.3 * WorkCounter.TICKS_PER_UNIT;

  private Maturity() {}

  /** Returns the share, given the root's work so far. */
  public static double of(long rootTicks) {
    return LEAST + (1 - LEAST) * rootTicks / (rootTicks + TICKS_AT_HALF);
  }
}
