package org.parabb.parallel.gate;

import org.parabb.presolve.postsolve.Postsolve;

/** One step from a problem to a smaller one, as far as it takes to lead a point back. Immutable. */
public sealed interface Derivation {
  /** Returns the larger problem's point for one of the smaller. */
  double[] restore(double[] point);

  /** Returns what that costs. */
  long ticks();

  /** A run of presolve. */
  record Presolve(Postsolve postsolve, long ticks) implements Derivation {
    @Override
    public double[] restore(double[] point) {
      return postsolve.restorePoint(point);
    }
  }

  /** Keeps some columns, and fixes the others at their values in a point. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  record Restriction(int[] columns, double[] others, long ticks) implements Derivation {
    @Override
    public double[] restore(double[] point) {
      double[] values = others.clone();
      for (int column = 0; column < columns.length; column++) {
        values[columns[column]] = point[column];
      }
      return values;
    }
  }
}
