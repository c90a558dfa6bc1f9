package org.parabb.presolve.edit;

import org.parabb.model.core.Noise;
import org.parabb.model.numerics.CompensatedSum;
import org.parabb.model.numerics.Tolerances;

/**
 * A computed number with a bound on its distance from the one that exact arithmetic on the user's
 * decimals would give (Wilkinson's running error analysis, to first order). An operation adds the
 * rounding error that it really makes, so exact data stays exact.
 */
public record Inexact(double value, double error) {
  /** A sum within this many times its error stands for zero: users compute their numbers, too. */
  private static final double CANCELLATION = 4;

  /** Returns a number as a user typed it. */
  public static Inexact typed(double value) {
    double relative = Noise.ofTyped(value);
    return new Inexact(value, relative == 0 ? 0 : relative * Math.abs(value));
  }

  /** Returns a number that has no error. */
  public static Inexact exact(double value) {
    return new Inexact(value, 0);
  }

  /** Returns the same number with more error. */
  public Inexact blurred(double more) {
    return of(value, error + more);
  }

  /** Returns the negation. */
  public Inexact negate() {
    return new Inexact(-value, error);
  }

  /** Returns the sum. */
  public Inexact plus(Inexact other) {
    double sum = value + other.value;
    double rounding = CompensatedSum.additionError(value, other.value, sum);
    return of(sum, error + other.error + Math.abs(rounding));
  }

  /** Returns the difference. */
  public Inexact minus(Inexact other) {
    return plus(other.negate());
  }

  /** Returns the product. */
  public Inexact times(Inexact other) {
    double product = value * other.value;
    double rounding = CompensatedSum.productError(value, other.value, product);
    double inherited = error * Math.abs(other.value) + Math.abs(value) * other.error;
    return of(product, inherited + Math.abs(rounding));
  }

  /** Returns the quotient. */
  public Inexact over(Inexact divisor) {
    double quotient = value / divisor.value;
    double back = quotient * divisor.value;
    double remainder = (back - value) + CompensatedSum.productError(quotient, divisor.value, back);
    double spread = error + Math.abs(quotient) * divisor.error + Math.abs(remainder);
    return of(quotient, spread / Math.abs(divisor.value));
  }

  /** An infinity is exact. Near the largest doubles, the terms of an error may overflow. */
  private static Inexact of(double value, double error) {
    if (Double.isInfinite(value)) {
      return exact(value);
    }
    return new Inexact(value, Double.isNaN(error) ? Noise.TYPED * Math.abs(value) : error);
  }

  /** Returns the least value that the number may stand for. */
  public double least() {
    return value - error;
  }

  /** Returns the greatest value that the number may stand for. */
  public double greatest() {
    return value + error;
  }

  /** Returns whether this sum stands for zero. */
  boolean cancels() {
    return Math.abs(value) <= CANCELLATION * error;
  }

  /** Returns zero for a tiny sum that stands for it, and otherwise this. */
  Inexact snapped() {
    double size = Math.abs(value);
    return size <= Tolerances.EPSILON && cancels() ? new Inexact(0, error + size) : this;
  }
}
