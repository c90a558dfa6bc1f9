package org.parabb.cuts.generator;

import org.parabb.model.numerics.CompensatedSum;

/**
 * A sparse expression {@code constant + sum of c[v] * v} under construction, summed in about twice
 * the working precision. As an inequality it reads {@code form <= 0}.
 *
 * <p>A coefficient that cancels becomes exactly zero but stays listed. Clearing costs the entries.
 */
final class LinearForm {
  /** What is left of a term below this share is the error of the multiplier meant to cancel it. */
  private static final double CANCELLATION = 1e-12;

  /** A larger remainder is kept, however large the terms that left it. */
  private static final double LARGEST_RESIDUE = 1e-10;

  private final CompensatedSum constant = new CompensatedSum();
  private double constantMagnitude;
  private double[] sums = new double[0];
  private double[] errors = new double[0];
  private boolean[] listed = new boolean[0];
  private int[] variables = new int[0];
  private int size;

  /** Returns the number of listed variables. */
  int size() {
    return size;
  }

  /** Returns the variable of an entry. */
  int variable(int entry) {
    return variables[entry];
  }

  /** Returns a variable's coefficient. */
  double coefficient(int variable) {
    return sums[variable] + errors[variable];
  }

  double constant() {
    return constant.value();
  }

  /** Returns the sum of the magnitudes of the constant's terms, which bounds its error. */
  double constantMagnitude() {
    return constantMagnitude;
  }

  /** Empties the form and makes room for the variables below {@code count}. */
  void reset(int count) {
    clear();
    if (count > sums.length) {
      int capacity = count + count / 4;
      sums = new double[capacity];
      errors = new double[capacity];
      listed = new boolean[capacity];
      variables = new int[capacity];
    }
  }

  void clear() {
    for (int entry = 0; entry < size; entry++) {
      erase(variables[entry]);
      listed[variables[entry]] = false;
    }
    size = 0;
    constant.reset(0);
    constantMagnitude = 0;
  }

  void erase(int variable) {
    sums[variable] = 0;
    errors[variable] = 0;
  }

  void addConstant(double factor, double value) {
    if (value != 0) {
      constant.addProduct(factor, value);
      constantMagnitude += Math.abs(factor * value);
    }
  }

  /** Takes note that the form's numbers are what is left of terms of this magnitude. */
  void inheritError(double magnitude) {
    constantMagnitude += magnitude;
  }

  /** Adds {@code factor * value} to a variable's coefficient. */
  void add(int variable, double factor, double value) {
    if (!listed[variable]) {
      listed[variable] = true;
      variables[size++] = variable;
    }
    double term = factor * value;
    double before = sums[variable];
    double sum = before + term;
    if (Math.abs(sum) <= LARGEST_RESIDUE && Math.abs(sum) <= CANCELLATION * Math.abs(term)) {
      erase(variable);
    } else {
      sums[variable] = sum;
      errors[variable] +=
          CompensatedSum.additionError(before, term, sum)
              + CompensatedSum.productError(factor, value, term);
    }
  }
}
