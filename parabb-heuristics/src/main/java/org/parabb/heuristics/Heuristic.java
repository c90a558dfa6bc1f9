package org.parabb.heuristics;

import org.parabb.model.Plugin;

/**
 * A search for good solutions that proves nothing. A user's heuristic is called at the root, and
 * then at nodes that have branched: at each while it succeeds, and at every tenth if it never does.
 * It waits longer only while it has had more than its share of the work. Those that are due at one
 * node run in order of priority, before the built-in ones.
 */
public interface Heuristic extends Plugin {
  /** How a call ended. */
  enum Outcome {
    /** The heuristic does not apply here. */
    SKIPPED,
    /** It ran and found no better solution. */
    NOTHING_FOUND,
    /** It improved the incumbent. */
    FOUND,
    /** It stopped because the context asked it to, and can go on. */
    PAUSED
  }

  /** Returns its claim on the work. A user's heuristic may take a fifth of all work, times this. */
  default double weight() {
    return 1;
  }

  /**
   * Returns whether it needs an LP solution. If not, it runs before the root's LP is solved too.
   */
  default boolean needsRelaxation() {
    return true;
  }

  /**
   * Returns whether two calls at one node try different candidates. If so, all the workers that
   * share the root's heuristics run it at once, each with its own random stream.
   */
  default boolean isRandomised() {
    return false;
  }

  /** Starts a call, forgetting any that was paused. */
  Outcome run(HeuristicContext context);

  /**
   * Goes on after {@link Outcome#PAUSED}, with the context as it was left. A call that has used up
   * its allowance is never resumed.
   */
  default Outcome resume(HeuristicContext context) {
    return Outcome.NOTHING_FOUND;
  }
}
