package org.parabb.heuristics.engine;

/** The search of a neighbourhood by the whole solver. It submits what it finds as it goes. */
public interface SubMip {
  /** Where a sub-MIP stands. */
  enum State {
    /** The work budget ran out; the next call goes on. */
    PAUSED,
    /** It was searched to the end: it has no better solution than those found, if any. */
    EXHAUSTED,
    /** It reached its node limit. */
    GAVE_UP
  }

  /** Searches until the worker's budget is spent or the sub-MIP ends. */
  State advance();
}
