package org.parabb.presolve.edit;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.function.IntToDoubleFunction;

/** A growable array of {@link Inexact} numbers, such as the costs or the rows' upper sides. */
final class InexactArray {
  private double[] values;
  private double[] errors;

  /** Copies numbers, with a relative error from typing them and an absolute one on top. */
  InexactArray(double[] numbers, IntToDoubleFunction typed, IntToDoubleFunction noise) {
    values = new double[numbers.length];
    errors = new double[numbers.length];
    for (int index = 0; index < numbers.length; index++) {
      double error = typed.applyAsDouble(index) * Math.abs(numbers[index]);
      set(index, Inexact.exact(numbers[index]).blurred(error + noise.applyAsDouble(index)));
    }
  }

  void reserve(int length) {
    values = DoubleArrays.grow(values, length);
    errors = DoubleArrays.grow(errors, length);
  }

  double value(int index) {
    return values[index];
  }

  Inexact get(int index) {
    return new Inexact(values[index], errors[index]);
  }

  void set(int index, Inexact number) {
    values[index] = number.value() + 0.0;
    errors[index] = number.error();
  }
}
