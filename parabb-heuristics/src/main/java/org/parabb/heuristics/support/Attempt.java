package org.parabb.heuristics.support;

/**
 * One call of a heuristic, cut into short steps. The call can pause between any two, and what a
 * step does must not depend on where the pauses fell.
 */
public interface Attempt {
  /** Takes the next step, and returns whether more remain. */
  boolean step();

  /** Takes note that the call's allowance has run out, so that no step will follow. */
  default void abandon() {}
}
