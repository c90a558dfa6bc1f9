package org.parabb.presolve.postsolve;

import org.parabb.model.numerics.CompensatedSum;

/** A row or a column as it was when a reduction used it. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record Line(int[] indices, double[] values) {
  /** The line with no entries, which also stands in for one that only duals would need. */
  public static final Line EMPTY = new Line(new int[0], new double[0]);

  /** Returns the number of entries. */
  public int length() {
    return indices.length;
  }

  /** Returns the inner product with a dense vector. */
  double dot(double[] vector) {
    double sum = 0;
    double error = 0;
    for (int entry = 0; entry < indices.length; entry++) {
      double term = values[entry] * vector[indices[entry]];
      double next = sum + term;
      error += CompensatedSum.additionError(sum, term, next);
      sum = next;
    }
    return sum + error;
  }

  /** Adds a multiple of this line to a dense vector. */
  void addTo(double[] vector, double factor) {
    for (int entry = 0; entry < indices.length; entry++) {
      vector[indices[entry]] += factor * values[entry];
    }
  }
}
