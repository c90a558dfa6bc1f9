package org.parabb.lp.simplex;

import org.parabb.lp.factor.IndexedVector;

/**
 * Tells real entries of the tableau from rounding noise, far below the pivot tolerances. However
 * small, a real one can end a ray or mend an infeasible row.
 *
 * <p>If x solves {@code B x = a} roughly, the error of its entry in a row is {@code rho' (a - B
 * x)}, for that row rho of inv(B). This is checked against the matrix. Comparing the entry by row
 * and by column would not do: with an explicit inverse, both read the same numbers.
 */
final class TinyEntries {
  /** An entry up to this may count as noise without a closer look. */
  static final double LEAST_REAL = 1e-12;

  /** A real entry is off by at most this share of itself. */
  private static final double LARGEST_ERROR = 1e-3;

  /** The share of the error's terms that rounding may hide. */
  private static final double ROUNDING = 2e-16;

  private final Tableau tableau;
  private double error;
  private double termMagnitudes;

  TinyEntries(Tableau tableau) {
    this.tableau = tableau;
  }

  /** Returns whether a variable's solved column has a real entry in the row that rho belongs to. */
  boolean isReal(int variable, IndexedVector column, int row, IndexedVector rho) {
    error = 0;
    termMagnitudes = 0;
    addTerms(variable, 1, rho.values());
    for (int k = 0; k < column.count(); k++) {
      int position = column.indices()[k];
      addTerms(tableau.basic[position], -column.values()[position], rho.values());
    }
    double doubt = Math.abs(error) + ROUNDING * termMagnitudes;
    return doubt < LARGEST_ERROR * Math.abs(column.values()[row]);
  }

  private void addTerms(int variable, double factor, double[] rho) {
    ScaledMatrix matrix = tableau.matrix;
    if (variable >= matrix.columnCount) {
      addTerm(factor * rho[variable - matrix.columnCount]);
      return;
    }
    int start = matrix.columnStart[variable];
    int end = matrix.columnStart[variable + 1];
    for (int entry = start; entry < end; entry++) {
      addTerm(factor * matrix.columnValues[entry] * rho[matrix.columnRows[entry]]);
    }
    tableau.work.add(5 + 2L * (end - start));
  }

  private void addTerm(double term) {
    error += term;
    termMagnitudes += Math.abs(term);
  }
}
