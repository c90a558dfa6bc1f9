package org.parabb.heuristics;

/**
 * An optimum of the root's LP. Immutable.
 *
 * @param values the columns' values
 * @param reducedCosts the columns' reduced costs
 * @param bound the proven bound on the objective that the reduced costs belong to
 */
public record RootOptimum(VectorView values, VectorView reducedCosts, double bound) {}
