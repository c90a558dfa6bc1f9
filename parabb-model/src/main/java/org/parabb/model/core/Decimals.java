package org.parabb.model.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.parabb.model.numerics.CompensatedSum;

/**
 * Writes a double as short decimal text that reads back exactly and is the same on every JDK, which
 * {@link Double#toString} is not. Finite values come out as JSON numbers.
 *
 * <p>The value is scaled by a power of ten into [1e16, 2e17) in double-double arithmetic, good to
 * about 30 digits. Any integer nearer to it than half the equally scaled gap to the neighbouring
 * doubles reads back as the value, and the one with the most trailing zeros is taken. Half that gap
 * exceeds 0.55, so the nearest integer always qualifies.
 */
public final class Decimals {
  /** The largest power of ten that a double holds exactly. */
  public static final int MAX_EXACT_POWER = 22;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final double LOG10_OF_2 = 0.30102999566398120;
  private static final int SCALED_EXPONENT = 16;

  /** Below this, the error terms of the scaling could underflow. */
  private static final double MIN_SCALABLE = 1e-250;

  /** From here on, scaling would have to divide. */
  private static final double MAX_SCALABLE = 1e16;

  /** Half a gap, less a margin that dwarfs the error of the scaling. */
  private static final double SAFE_HALF = 0.5 - 1e-9;

  /** The gap is under 50 once scaled, so a multiple of this in it is the only one, and shortest. */
  private static final long COARSEST_UNIT = 100;

  /** Values whose decimal exponent is in this range are written without one. */
  private static final int MIN_PLAIN_EXPONENT = -5;

  private static final int MAX_PLAIN_EXPONENT = 15;

  private Decimals() {}

  /** Returns ten to the power of {@code exponent}, which is from 0 to {@link #MAX_EXACT_POWER}. */
  public static double powerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  /** Returns text such as {@code 3}, {@code -0.25} or {@code 1.5e-9}. Minus zero is {@code 0}. */
  public static String toText(double value) {
    StringBuilder text = new StringBuilder();
    append(text, value);
    return text.toString();
  }

  /** Likewise, rounded to at most that many significant digits. */
  public static String toText(double value, int digits) {
    if (!Double.isFinite(value)) {
      return toText(value);
    }
    return toText(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
  }

  /** Appends what {@link #toText(double)} returns. */
  public static void append(StringBuilder text, double value) {
    if (!Double.isFinite(value)) {
      text.append(value);
      return;
    }
    if (value < 0) {
      text.append('-');
    }
    double magnitude = Math.abs(value);
    if (magnitude < MAX_SCALABLE && magnitude == Math.rint(magnitude)) {
      text.append((long) magnitude);
    } else if (magnitude < MAX_SCALABLE && magnitude >= MIN_SCALABLE) {
      appendByScaling(text, magnitude);
    } else {
      appendByTrial(text, magnitude);
    }
  }

  private static void appendByScaling(StringBuilder text, double value) {
    int scale = SCALED_EXPONENT - (int) Math.floor(Math.getExponent(value) * LOG10_OF_2);
    double high = value;
    double low = 0;
    double reach = SAFE_HALF * (value - Math.nextDown(value));
    for (int left = scale; left > 0; left -= MAX_EXACT_POWER) {
      double factor = POWERS_OF_TEN[Math.min(left, MAX_EXACT_POWER)];
      double product = high * factor;
      low = low * factor + CompensatedSum.productError(high, factor, product);
      high = product;
      reach *= factor;
    }
    double wholeOfLow = Math.floor(low);
    long whole = (long) high + (long) wholeOfLow;
    appendDigits(text, roundest(whole, low - wholeOfLow, reach), -scale);
  }

  /** Returns the integer with most trailing zeros within reach of {@code whole + fraction}. */
  private static long roundest(long whole, double fraction, double reach) {
    for (long unit = COARSEST_UNIT; unit > 1; unit /= 10) {
      long nearest = (whole + unit / 2) / unit * unit;
      if (Math.abs((double) (nearest - whole) - fraction) < reach) {
        return nearest;
      }
    }
    return fraction < 0.5 ? whole : whole + 1;
  }

  /** Rounds the exact value to ever more digits until it reads back; 17 always do. */
  private static void appendByTrial(StringBuilder text, double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded;
    int precision = 0;
    do {
      precision++;
      rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
    } while (Double.parseDouble(rounded.toString()) != value);
    appendDigits(text, rounded.unscaledValue().longValueExact(), -rounded.scale());
  }

  /** Appends {@code significand * 10^exponent}, which is not an integer below 1e16. */
  private static void appendDigits(StringBuilder text, long significand, int exponent) {
    String digits = Long.toString(significand);
    int leadingExponent = exponent + digits.length() - 1;
    int length = digits.length();
    while (digits.charAt(length - 1) == '0') {
      length--;
    }
    if (leadingExponent < MIN_PLAIN_EXPONENT || leadingExponent > MAX_PLAIN_EXPONENT) {
      text.append(digits.charAt(0));
      if (length > 1) {
        text.append('.').append(digits, 1, length);
      }
      text.append('e').append(leadingExponent);
    } else if (leadingExponent < 0) {
      text.append("0.").append("0".repeat(-leadingExponent - 1)).append(digits, 0, length);
    } else {
      int point = leadingExponent + 1;
      text.append(digits, 0, point).append('.').append(digits, point, length);
    }
  }
}
