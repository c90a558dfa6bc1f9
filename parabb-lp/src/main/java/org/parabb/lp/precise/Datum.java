package org.parabb.lp.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.parabb.model.core.Noise;
import org.parabb.model.core.WorkCounter;

/**
 * A number of an LP as its user meant it. No two decimals of up to 15 digits give the same double,
 * so such a decimal is recovered. A double with more digits was computed, and has an error.
 *
 * @param error how far the value may be from what was meant
 */
record Datum(BigFloat value, double error) {
  private static final MathContext TYPED_DIGITS = new MathContext(15);
  private static final int CONVERSION_TICKS = 1500;

  /** Reads a number; an infinity becomes zero. */
  static Datum of(double number, WorkCounter work) {
    if (Noise.ofTyped(number) == 0) {
      return new Datum(BigFloat.of(Double.isFinite(number) ? number : 0), 0);
    }
    work.add(CONVERSION_TICKS);
    BigDecimal decimal = new BigDecimal(number).round(TYPED_DIGITS);
    if (decimal.doubleValue() != number) {
      return new Datum(BigFloat.of(number), Noise.TYPED * Math.abs(number));
    }
    BigFloat digits = BigFloat.of(decimal.unscaledValue());
    BigFloat power = BigFloat.of(BigInteger.TEN.pow(Math.abs(decimal.scale())));
    return new Datum(decimal.scale() > 0 ? digits.over(power) : digits.times(power), 0);
  }
}
