package org.parabb.model.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class CompensatedSumTest {
  @Test
  void smallTermsSurviveTheCancellationOfLargeProducts() {
    RandomStream random = new RandomStream(0);
    CompensatedSum sum = new CompensatedSum();
    for (int trial = 0; trial < 1000; trial++) {
      double first = 1e6 * random.nextDouble();
      double second = 1e6 * random.nextDouble();
      double small = random.nextDouble();
      sum.reset(small);
      sum.addProduct(first, second);
      sum.add(-first * second);
      BigDecimal product = new BigDecimal(first).multiply(new BigDecimal(second));
      BigDecimal error = product.subtract(new BigDecimal(first * second));
      assertEquals(error.add(new BigDecimal(small)).doubleValue(), sum.value(), 1e-15);
    }
  }
}
