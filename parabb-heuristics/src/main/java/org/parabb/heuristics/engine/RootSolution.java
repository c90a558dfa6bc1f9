package org.parabb.heuristics.engine;

import org.parabb.lp.simplex.Basis;

/**
 * An optimal solution of the root's LP. Immutable; its arrays must not be written.
 *
 * @param bound the proven bound that the reduced costs belong to
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record RootSolution(double[] values, double[] reducedCosts, double bound, Basis basis) {}
