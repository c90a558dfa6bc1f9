package org.parabb.conflict.propagation;

import java.util.Objects;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.model.core.Decimals;
import org.parabb.model.numerics.Tolerances;

/**
 * The statement {@code variable >= value} or {@code variable <= value}. The two <em>literals</em>
 * of a binary are {@code x >= 1} and {@code x <= 0}.
 *
 * @param variable what is bounded
 * @param isUpper whether the variable is at most the value, rather than at least
 * @param value a finite number
 */
public record Bound(Variable variable, boolean isUpper, double value) {
  /**
   * Creates a bound.
   *
   * @throws IllegalArgumentException if the value is NaN or counts as infinite
   */
  public Bound {
    Objects.requireNonNull(variable, "variable");
    if (!(Math.abs(value) < Tolerances.INFINITE_BOUND)) {
      throw new IllegalArgumentException(
          "a bound of " + variable + " is " + value + "; use a number of magnitude below 1e20");
    }
    value += 0.0;
  }

  /** Returns {@code variable >= value}. */
  public static Bound atLeast(Variable variable, double value) {
    return new Bound(variable, false, value);
  }

  /** Returns {@code variable <= value}. */
  public static Bound atMost(Variable variable, double value) {
    return new Bound(variable, true, value);
  }

  /**
   * Returns whether a point meets this bound, within the feasibility tolerance.
   *
   * @throws IllegalArgumentException if the variable is another model's
   */
  public boolean holdsAt(Point point) {
    double excess = point.value(variable) - value;
    return (isUpper ? excess : -excess) <= Tolerances.FEASIBILITY;
  }

  @Override
  public String toString() {
    return variable + (isUpper ? " <= " : " >= ") + Decimals.toText(value);
  }
}
