package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class CutPoolTest {
  private static final int AGE_LIMIT = 3;
  private static final int MANY = 1000;
  private static final double[] POINT = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5};

  private final CutPool pool =
      new CutPool(
          new Domain(
              new RandomProblem(POINT.length, new RandomStream(0)).build(), new WorkCounter()),
          AGE_LIMIT);

  private static SparseRow pair(int first, double weight, double limit) {
    return new SparseRow(
        new int[] {first, first + 1}, new double[] {1, weight}, Double.NEGATIVE_INFINITY, limit);
  }

  @Test
  void keepsOneOfEqualCuts() {
    assertTrue(pool.add(pair(0, 1, 0.5)));
    assertFalse(pool.add(pair(0, 1, 0.5)));
    assertEquals(1, pool.size());
  }

  @Test
  void selectsOnlyViolatedCutsTheDeepestFirst() {
    pool.add(pair(0, 1, 0.8));
    pool.add(pair(2, 1, 1.5));
    pool.add(pair(4, 1, 0.2));
    assertEquals(List.of(pair(4, 1, 0.2), pair(0, 1, 0.8)), pool.select(POINT, MANY, MANY));
  }

  @Test
  void passesOverTheShallowerOfNearlyParallelCuts() {
    pool.add(pair(0, 1.01, 0.8));
    pool.add(pair(0, 1, 0.5));
    assertEquals(List.of(pair(0, 1, 0.5)), pool.select(POINT, MANY, MANY));
  }

  @Test
  void stopsAtTheLimitsOnCountAndNonzeros() {
    for (int first = 0; first < POINT.length; first += 2) {
      pool.add(pair(first, 1, 0.5));
    }
    assertEquals(1, pool.select(POINT, 1, MANY).size());
    assertEquals(2, pool.select(POINT, MANY, 3).size());
  }

  @Test
  void forgetsSlackCutsAndKeepsTightOnes() {
    pool.add(pair(0, 1, 1));
    pool.add(pair(2, 1, 1.5));
    for (int round = 0; round <= AGE_LIMIT; round++) {
      assertEquals(2, pool.size());
      pool.select(POINT, MANY, MANY);
    }
    assertFalse(pool.add(pair(0, 1, 1)));
    assertTrue(pool.add(pair(2, 1, 1.5)));
  }

  @Test
  void keepsTheYoungestCutsAndTakesAForgottenOneAgain() {
    pool.add(pair(0, 1, 0.8));
    pool.add(pair(2, 1, 0.8));
    pool.select(POINT, MANY, MANY);
    pool.add(pair(4, 1, 0.8));
    pool.keepYoungest(2);
    assertFalse(pool.add(pair(2, 1, 0.8)));
    assertFalse(pool.add(pair(4, 1, 0.8)));
    assertTrue(pool.add(pair(0, 1, 0.8)));
  }
}
