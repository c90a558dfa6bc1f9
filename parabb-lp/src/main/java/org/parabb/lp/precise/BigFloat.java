package org.parabb.lp.precise;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A finite number {@code mantissa * 2^exponent} with 256 significant bits, which holds any double
 * exactly and cannot overflow.
 *
 * <p>Data of 53 bits can cancel to about 2^-53 of its size, and the remainders once or twice more.
 * A sum that cancels much further is what truncation has left of a zero, and becomes zero. So the
 * algorithms that use these numbers can test for zero as in exact arithmetic.
 */
final class BigFloat {
  static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0);
  static final BigFloat ONE = new BigFloat(BigInteger.ONE, 0);

  /** The work of a multiplication and an addition. */
  static final int TICKS = 150;

  private static final int PRECISION = 256;
  private static final int MOST_CANCELLED_BITS = 170;
  private static final int FRACTION_BITS = 52;

  private final BigInteger mantissa;
  private final int exponent;

  private BigFloat(BigInteger mantissa, int exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Returns the value of a finite double. */
  static BigFloat of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long whole = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(whole);
    return new BigFloat(BigInteger.valueOf(whole >> zeros), exponent + zeros);
  }

  static BigFloat of(BigInteger value) {
    return truncated(value, 0);
  }

  static BigFloat[] zeros(int length) {
    BigFloat[] vector = new BigFloat[length];
    Arrays.fill(vector, ZERO);
    return vector;
  }

  private static BigFloat truncated(BigInteger mantissa, int exponent) {
    int surplus = mantissa.bitLength() - PRECISION;
    return surplus > 0
        ? new BigFloat(mantissa.shiftRight(surplus), exponent + surplus)
        : new BigFloat(mantissa, exponent);
  }

  boolean isZero() {
    return signum() == 0;
  }

  int signum() {
    return mantissa.signum();
  }

  BigFloat negate() {
    return new BigFloat(mantissa.negate(), exponent);
  }

  BigFloat plus(BigFloat other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (Math.abs(order() - other.order()) > PRECISION) {
      return order() > other.order() ? this : other;
    }
    int least = Math.min(exponent, other.exponent);
    BigInteger sum =
        mantissa.shiftLeft(exponent - least).add(other.mantissa.shiftLeft(other.exponent - least));
    boolean cancels = sum.signum() == 0 || sum.bitLength() + least < order() - MOST_CANCELLED_BITS;
    return cancels ? ZERO : truncated(sum, least);
  }

  BigFloat minus(BigFloat other) {
    return plus(other.negate());
  }

  BigFloat times(BigFloat other) {
    return isZero() || other.isZero()
        ? ZERO
        : truncated(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  /** Returns this less the product of two numbers. */
  BigFloat minusProduct(BigFloat first, BigFloat second) {
    return first.isZero() || second.isZero() ? this : minus(first.times(second));
  }

  BigFloat over(BigFloat divisor) {
    if (isZero()) {
      return ZERO;
    }
    int shift = PRECISION + divisor.mantissa.bitLength() - mantissa.bitLength();
    BigInteger quotient = mantissa.shiftLeft(shift).divide(divisor.mantissa);
    // Short mantissas keep the arithmetic on tidy data fast.
    int zeros = quotient.getLowestSetBit();
    return truncated(quotient.shiftRight(zeros), exponent - divisor.exponent - shift + zeros);
  }

  double toDouble() {
    return Math.scalb(mantissa.doubleValue(), exponent);
  }

  double magnitude() {
    return Math.abs(toDouble());
  }

  /** Returns about the binary logarithm of the magnitude. */
  private int order() {
    return mantissa.bitLength() + exponent;
  }
}
