package org.parabb.bench.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.parabb.bench.campaign.Draft.Term;

/** Which rational number a double of a model stands for. */
enum Reading {
  /** The double's own value. */
  BINARY,
  /** The shortest decimal that gives the double: what a user typed, so that 0.1 is a tenth. */
  DECIMAL;

  /** No two decimals of so many digits give the same double. */
  static final int SAFE_DIGITS = 15;

  BigDecimal of(double value) {
    return this == BINARY ? new BigDecimal(value) : shortest(value);
  }

  BigDecimal activity(List<Term> terms, double[] point) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Term term : terms) {
      sum = sum.add(of(term.value()).multiply(of(point[term.column()])));
    }
    return sum;
  }

  /** Adds exactly, and rounds once. An infinite side stays as it is. */
  double shifted(double side, BigDecimal shift) {
    return Double.isFinite(side) ? of(side).add(shift).doubleValue() : side;
  }

  /** Before Java 19, {@link Double#toString} at times gives a digit too many. */
  private static BigDecimal shortest(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    if (decimal.precision() > SAFE_DIGITS) {
      int digits = SAFE_DIGITS;
      do {
        decimal = new BigDecimal(value).round(new MathContext(digits++, RoundingMode.HALF_EVEN));
      } while (decimal.doubleValue() != value);
    }
    return decimal.stripTrailingZeros();
  }
}
