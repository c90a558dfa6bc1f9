package org.parabb.heuristics;

/** A search for good solutions that proves nothing. Each worker has an instance of its own. */
public interface Heuristic {
  /** How a call ended. */
  enum Outcome {
    /** The heuristic does not apply here. */
    SKIPPED,
    /** It ran and found no better solution. */
    NOTHING_FOUND,
    /** It improved the incumbent. */
    FOUND,
    /** The work budget ran out; {@link Heuristic#resume} goes on. */
    PAUSED
  }

  /** Returns the name that the log credits solutions to. */
  String name();

  /** Starts at a node whose LP is solved. */
  Outcome run(HeuristicContext context);

  /** Goes on after {@link Outcome#PAUSED}, with the context as it was left. */
  default Outcome resume(HeuristicContext context) {
    throw new IllegalStateException(name() + " paused but does not implement resume");
  }
}
