package org.parabb.tree.worker;

import org.parabb.tree.message.Assignment;

/**
 * One kind of work that a {@link Worker} can do, in steps that all may pause. It reads its part of
 * the assignment and writes its part of the report. Only the thread of the worker's turn calls it.
 */
interface Subsolver {
  /** Takes in what has changed globally, and the orders for the turn. */
  default void beginTurn(Assignment assignment) {}

  /** Does some work, at most until the budget ends. Returns false if it has none to do now. */
  boolean step();

  /** Writes down what it has found, and what it is in the middle of. */
  default void endTurn(Assignment assignment, ReportDraft report) {}
}
