package org.parabb.presolve.postsolve;

/** A linear expression {@code constant + coefficients' x} on its way through the steps. */
public final class MappedRow {
  private final double[] coefficients;
  private double constant;

  MappedRow(int columnCount) {
    coefficients = new double[columnCount];
  }

  /** Returns the dense coefficients, for a step to change. */
  double[] coefficients() {
    return coefficients;
  }

  /** Removes a column's term and returns its coefficient. */
  double take(int column) {
    double coefficient = coefficients[column];
    coefficients[column] = 0;
    return coefficient;
  }

  /** Adds to the constant. */
  void addConstant(double amount) {
    constant += amount;
  }

  double constant() {
    return constant;
  }
}
