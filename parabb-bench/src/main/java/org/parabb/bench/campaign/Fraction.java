package org.parabb.bench.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;

/** A factor by which a user multiplies numbers, before typing them with so many digits. */
record Fraction(double numerator, int denominator, int digits) {
  static final List<Integer> DENOMINATORS = List.of(3, 3, 6, 7, 7, 9, 11, 13);

  private static final int FEWEST_DIGITS = 5;

  /** Returns a number of digits from 5 to 15, the lower ones more often. */
  static int drawDigits(Dice dice) {
    return dice.between(FEWEST_DIGITS, dice.chance(0.5) ? 10 : Reading.SAFE_DIGITS);
  }

  /** Draws a fraction that mostly has no finite decimal. */
  static Fraction draw(Dice dice, int digits) {
    return new Fraction(dice.between(1, 20), dice.pick(DENOMINATORS), digits);
  }

  /** Returns a factor that loses nothing, unless a product has more than 15 digits. */
  static Fraction exactly(double factor) {
    return new Fraction(factor, 1, Reading.SAFE_DIGITS);
  }

  /** Draws a change of unit from 1e-6 to 1e8 that keeps a number of this magnitude within 1e11. */
  static Fraction drawScale(Dice dice, double magnitude) {
    int most = Math.min(7, 10 - (int) Math.ceil(StrictMath.log10(Math.max(1, magnitude))));
    int power = dice.between(-6, Math.max(0, most));
    return exactly(
        dice.chance(0.5)
            ? dice.decimal(power, power)
            : BigDecimal.TEN.scaleByPowerOfTen(power).doubleValue());
  }

  double times(double value) {
    if (!Double.isFinite(value)) {
      return value * numerator;
    }
    return Reading.DECIMAL
        .of(value)
        .multiply(Reading.DECIMAL.of(numerator))
        .divide(BigDecimal.valueOf(denominator), new MathContext(digits))
        .doubleValue();
  }

  List<Term> times(List<Term> terms) {
    return terms.stream().map(term -> new Term(term.column(), times(term.value()))).toList();
  }

  /** Multiplies a row; the factor must be positive. */
  Line times(Line row) {
    return new Line(times(row.lower()), times(row.terms()), times(row.upper()), row.condition());
  }
}
