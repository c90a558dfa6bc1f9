package org.parabb.conflict.view;

import org.parabb.conflict.Sides;

/**
 * For each column x that is not binary, inequalities {@code x >= a y + b}, which are listed under
 * the lower of its {@link Sides}, and {@code x <= a y + b}, under the upper. Each y is binary and
 * appears once for a side; both b and a + b lie within x's bounds. Immutable.
 */
public interface VariableBoundView {
  /** Returns the number of variable bounds. */
  int size();

  /** Returns a side's first variable bound. */
  int start(int side);

  /** Returns the end, exclusive, of a side's variable bounds. */
  int end(int side);

  /** Returns the column y of a variable bound. */
  int binary(int bound);

  /** Returns its coefficient a, which is not zero. */
  double coefficient(int bound);

  /** Returns its constant b. */
  double constant(int bound);
}
