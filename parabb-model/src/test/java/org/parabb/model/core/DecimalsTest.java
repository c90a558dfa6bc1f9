package org.parabb.model.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.numerics.RandomStream;

class DecimalsTest {
  private static void assertReadsBack(double value) {
    assertEquals(value, Double.parseDouble(Decimals.toText(value)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-3",
        "0.1",
        "-0.25",
        "1234.5",
        "0.00001",
        "1.5e-6",
        "0.30000000000000004",
        "0.3333333333333333",
        "9007199254740992",
        "1e16",
        "2e23",
        "5e-324",
        "1.7976931348623157e308"
      })
  void valuesHaveTheirUsualShortSpelling(String text) {
    assertEquals(text, Decimals.toText(Double.parseDouble(text)));
  }

  @Test
  void minusZeroIsPlainZero() {
    assertEquals("0", Decimals.toText(-0.0));
  }

  @Test
  void randomValuesReadBackExactly() {
    RandomStream random = new RandomStream(1);
    for (int trial = 0; trial < 100_000; trial++) {
      assertReadsBack(Math.scalb(random.nextDouble() - 0.5, random.nextInt(160) - 100));
    }
    for (int trial = 0; trial < 5_000; trial++) {
      assertReadsBack(Math.scalb(1 + random.nextDouble(), random.nextInt(2090) - 1070));
    }
  }

  @Test
  void powersOfTwoAndTenAndTheirNeighboursReadBackExactly() {
    for (int exponent = -1073; exponent <= 1023; exponent++) {
      assertNeighbourhoodReadsBack(Math.scalb(1.0, exponent));
    }
    for (int exponent = -320; exponent <= 308; exponent++) {
      assertNeighbourhoodReadsBack(Double.parseDouble("1e" + exponent));
    }
  }

  private static void assertNeighbourhoodReadsBack(double value) {
    assertReadsBack(Math.nextDown(value));
    assertReadsBack(value);
    assertReadsBack(Math.nextUp(value));
  }

  @Test
  void shortDecimalsGainNoDigits() {
    RandomStream random = new RandomStream(2);
    for (int trial = 0; trial < 20_000; trial++) {
      BigDecimal decimal = BigDecimal.valueOf(random.nextInt(1_000_000_000), random.nextInt(40));
      String text = Decimals.toText(Double.parseDouble(decimal.toString()));
      assertEquals(0, decimal.compareTo(new BigDecimal(text)), text);
    }
  }
}
