package org.parabb.cuts.snapshot;

/**
 * The multipliers that combine the LP's rows into the tableau row of a basic column, where that
 * column has the coefficient one. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record TableauRow(int column, int[] rows, double[] multipliers) {}
