package org.parabb.cli.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.parabb.model.core.Decimals;

/** Numbers and layout for the log, the same in every locale. */
public final class LogText {
  /** Stands for a value that does not exist. */
  public static final String NONE = "-";

  private static final int LABEL_WIDTH = 13;

  /** A gap of 100 times the objective or more says only that it is large. */
  private static final double LARGE_FRACTION = 100;

  private LogText() {}

  /** Returns one line of a summary. */
  public static String field(String label, String value) {
    return "  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value;
  }

  /** Returns the text at the right of {@code width} characters, after at least one blank. */
  static String rightAligned(String text, int width) {
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }

  /** Returns a finite value with exactly that many digits after the point. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Returns a value rounded to at most that many significant digits. */
  public static String significant(double value, int digits) {
    return Decimals.toText(value, digits);
  }

  public static String significant(OptionalDouble value, int digits) {
    return value.isPresent() ? significant(value.getAsDouble(), digits) : NONE;
  }

  public static String percentage(OptionalDouble fraction) {
    if (fraction.isEmpty()) {
      return NONE;
    }
    double value = fraction.getAsDouble();
    return value >= LARGE_FRACTION ? "large" : fixed(100 * value, 2) + "%";
  }

  /** Returns the likes of "1 row" and "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
