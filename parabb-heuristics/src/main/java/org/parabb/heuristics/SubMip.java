package org.parabb.heuristics;

/**
 * The search of a neighbourhood by the whole solver. It submits what it finds as it goes. A
 * heuristic may keep one, and go on with it in a later call.
 */
public interface SubMip {
  /** Where a sub-MIP stands. */
  enum State {
    /** The work budget ran out; the next call goes on. */
    PAUSED,
    /** It was searched to the end: it has no better solution than those found, if any. */
    EXHAUSTED,
    /** It reached its node limit, or failed. */
    GAVE_UP
  }

  /** Searches until the heuristic should pause or the sub-MIP ends. */
  State advance();
}
