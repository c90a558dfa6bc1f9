package org.parabb.model.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.numerics.RandomStream;

class NumberParserTest {
  /** Digits on either side would show any reading beyond the range. */
  private static double parse(String text) {
    byte[] bytes = ("7" + text + "7").getBytes(StandardCharsets.ISO_8859_1);
    return NumberParser.parse(bytes, 1, bytes.length - 1);
  }

  @Test
  void randomDecimalsAreRoundedAsTheJdkRoundsThem() {
    RandomStream random = new RandomStream(1);
    for (int trial = 0; trial < 100_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int digits = 1 + random.nextInt(22); digits > 0; digits--) {
        text.append(random.nextInt(10));
      }
      if (random.nextBoolean()) {
        text.insert(random.nextInt(text.length() + 1), '.');
      }
      if (random.nextBoolean()) {
        text.append('e').append(random.nextInt(80) - 40);
      }
      String number = (random.nextBoolean() ? "-" : "") + text;
      assertEquals(Double.parseDouble(number), parse(number), number);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2.5D-1, 0.25",
    "1d+40, 1e40",
    "+.5E1, 5",
    "-Inf, -Infinity",
    "INFINITY, Infinity",
    "1e99999999999, Infinity",
    "1e-99999999999, 0",
    "9007199254740993e1, 90071992547409930"
  })
  void unusualSpellingsAreUnderstood(String text, double expected) {
    assertEquals(expected, parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-", ".", "e5", "1e", "1e+", "1d", "1f", "1,5", "1.2.3", "--1", "0x10", "NaN", "1e1.5"
      })
  void textThatIsNoNumberGivesNaN(String text) {
    assertEquals(Double.NaN, parse(text));
  }
}
