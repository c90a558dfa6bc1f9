package org.parabb.parallel;

/** The dual of each row and the reduced cost of each column of an LP, in the model's sense. */
@SuppressWarnings("ArrayRecordComponent") // Copied on the way out, and never compared.
record Duals(double[] ofRows, double[] ofColumns) {}
