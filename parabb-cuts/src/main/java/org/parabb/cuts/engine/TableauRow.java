package org.parabb.cuts.engine;

/**
 * The multipliers that combine the LP's rows into the tableau row of a basic column, where that
 * column has the coefficient one. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record TableauRow(int[] rows, double[] multipliers) {}
