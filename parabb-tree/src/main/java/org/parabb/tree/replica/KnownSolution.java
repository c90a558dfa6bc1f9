package org.parabb.tree.replica;

import org.jspecify.annotations.Nullable;

/**
 * A solution from before a search began: a start, or the incumbent before a restart or a sub-MIP.
 *
 * @param objective its objective, which the search must beat
 * @param guide its values in the problem, which may exclude it, if they are to guide heuristics
 * @param original its values in the original problem, if known
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record KnownSolution(
    double objective, double @Nullable [] guide, double @Nullable [] original) {}
