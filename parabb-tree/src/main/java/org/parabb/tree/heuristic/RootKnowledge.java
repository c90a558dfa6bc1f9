package org.parabb.tree.heuristic;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.RootSolution;

/**
 * What the root has found out so far that guides heuristics. Immutable.
 *
 * @param solutionId a number that grows with each new solution; zero while there is none
 * @param solution the latest optimal solution of its LP
 * @param analyticCentre a point near the analytic centre of the relaxation
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record RootKnowledge(
    int solutionId, @Nullable RootSolution solution, double @Nullable [] analyticCentre) {
  /** What is known before the root begins. */
  public static final RootKnowledge NONE = new RootKnowledge(0, null, null);
}
