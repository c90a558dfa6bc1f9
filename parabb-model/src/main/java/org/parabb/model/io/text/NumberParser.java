package org.parabb.model.io.text;

import java.nio.charset.StandardCharsets;
import org.parabb.model.core.Decimals;

/**
 * Parses decimal numbers from bytes, correctly rounded. D is an exponent letter like E, and {@code
 * inf} and {@code infinity} are numbers, all in either case.
 *
 * <p>Clinger's fast path serves nearly all input: when the digits form an integer of at most 2^53
 * and the power of ten is at most 1e22, both are exact doubles, and one multiplication or division
 * rounds correctly. The rest goes to {@link Double#parseDouble}, after this class has checked the
 * grammar, since that method also accepts the likes of {@code 1f} and {@code 0x1p3}.
 */
public final class NumberParser {
  private static final long MAX_EXACT_INTEGER = 1L << 53;

  /** Exponents stop growing here: far beyond the range of doubles, far short of an overflow. */
  private static final int EXPONENT_CAP = 100_000_000;

  private static final int MALFORMED = Integer.MIN_VALUE;

  private NumberParser() {}

  /** Returns the number in a range that is not empty, or NaN if it is no number. */
  public static double parse(byte[] text, int start, int end) {
    if (text[start] == '-') {
      return -parseUnsigned(text, start + 1, end);
    }
    return parseUnsigned(text, text[start] == '+' ? start + 1 : start, end);
  }

  private static double parseUnsigned(byte[] text, int start, int end) {
    long significand = 0;
    int point = -1;
    int at = start;
    for (; at < end; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        significand = significand > MAX_EXACT_INTEGER ? significand : 10 * significand + digit;
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    if (at - start == (point < 0 ? 0 : 1)) {
      return parseWord(text, start, end);
    }
    int exponent = at == end ? 0 : parseExponent(text, at, end);
    if (exponent == MALFORMED) {
      return Double.NaN;
    }
    int scale = point < 0 ? exponent : exponent - (at - point - 1);
    if (significand > MAX_EXACT_INTEGER || Math.abs(scale) > Decimals.MAX_EXACT_POWER) {
      return parseSlowly(text, start, end);
    }
    double exact = (double) significand;
    return scale < 0 ? exact / Decimals.powerOfTen(-scale) : exact * Decimals.powerOfTen(scale);
  }

  private static int parseExponent(byte[] text, int start, int end) {
    byte letter = text[start];
    int at = start + 1;
    if (at == end || !(letter == 'e' || letter == 'E' || letter == 'd' || letter == 'D')) {
      return MALFORMED;
    }
    boolean negative = text[at] == '-';
    if (negative || text[at] == '+') {
      at++;
    }
    if (at == end) {
      return MALFORMED;
    }
    int exponent = 0;
    for (; at < end; at++) {
      int digit = text[at] - '0';
      if (digit < 0 || digit > 9) {
        return MALFORMED;
      }
      exponent = Math.min(10 * exponent + digit, EXPONENT_CAP);
    }
    return negative ? -exponent : exponent;
  }

  private static double parseWord(byte[] text, int start, int end) {
    String word = new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    boolean infinite = word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    return infinite ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  private static double parseSlowly(byte[] text, int start, int end) {
    String number = new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    return Double.parseDouble(number.replace('d', 'e').replace('D', 'e'));
  }
}
