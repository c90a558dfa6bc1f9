package org.parabb.tree.replica;

/**
 * A point that has passed the check on the original problem. Its arrays must not be written.
 *
 * @param values the point in the columns of the problem being searched
 * @param originalValues the point in the columns of the original problem
 * @param objective its objective in the original problem
 * @param finder the name of the component that found it
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record Solution(double[] values, double[] originalValues, double objective, String finder) {}
