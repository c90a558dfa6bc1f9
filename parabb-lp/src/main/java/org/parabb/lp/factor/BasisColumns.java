package org.parabb.lp.factor;

/**
 * A view of the basis matrix B. Its column at position {@code p} is that of variable {@code
 * basic[p]}: a compressed column of A for a variable below {@code columnCount}, and the unit vector
 * of row {@code i} for the logical variable {@code columnCount + i}.
 */
@SuppressWarnings("ArrayRecordComponent") // A view of live arrays, never compared.
public record BasisColumns(
    int rowCount, int columnCount, int[] starts, int[] rows, double[] values, int[] basic) {}
