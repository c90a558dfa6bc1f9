package org.parabb.model.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class IntegralScalingTest {
  private static final long LIMIT = 1_000_000;

  @Test
  void fractionsBecomeCoprimeIntegers() {
    RandomStream random = new RandomStream(0);
    for (int trial = 0; trial < 5000; trial++) {
      double step = (1.0 + random.nextInt(100)) / (1 + random.nextInt(1000));
      int multiple = random.nextInt(2000) - 1000;
      // Neighbouring integers are coprime.
      double factor = factor(step * multiple, 0, step * (multiple + 1));
      assertEquals(1, factor * step, 1e-12, step + " times " + multiple);
    }
  }

  @Test
  void denominatorsCombine() {
    assertEquals(30, factor(0.5, -1.0 / 3, 0.2));
  }

  @Test
  void valuesWithNoSmallCommonStepHaveNoFactor() {
    assertEquals(0, factor(1, Math.sqrt(2)));
    assertEquals(0, factor(1, 1 + 1e-9));
    assertEquals(0, factor(1, 1e-20));
    assertEquals(0, factor(1.0 / 1009, 1.0 / 1013));
    assertEquals(0, factor(1, 1e15));
    assertEquals(0, factor(0, 0));
  }

  @Test
  void onlyTheFirstValuesCount() {
    assertEquals(0.5, IntegralScaling.factor(new double[] {4, 6, Math.PI}, 2, LIMIT));
  }

  private static double factor(double... values) {
    return IntegralScaling.factor(values, values.length, LIMIT);
  }
}
