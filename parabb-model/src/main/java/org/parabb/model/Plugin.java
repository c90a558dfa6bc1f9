package org.parabb.model;

/**
 * A separator, a heuristic or a branching rule. The root and each worker have an instance of their
 * own, and call it from one thread at a time. To keep a solve deterministic, it must depend on
 * nothing but its contexts: no clock, no unseeded randomness, no state shared between instances.
 */
public interface Plugin {
  /** Returns the name that the log shows and that switches it off: unique, with no comma. */
  String name();

  /** Returns its rank among its kind; the higher goes first. */
  default int priority() {
    return 0;
  }

  /**
   * Returns whether it works in the variables of the user's model. If any plug-in does, presolve
   * keeps to the reductions that can be translated both ways. The index-based interfaces return
   * false.
   */
  default boolean usesModel() {
    return true;
  }
}
