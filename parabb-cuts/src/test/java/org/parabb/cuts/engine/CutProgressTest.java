package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CutProgressTest {
  private static final double NO_INCUMBENT = Double.POSITIVE_INFINITY;

  private final CutProgress progress = new CutProgress(100);

  @Test
  void threeSmallGainsAfterALargeOneEndTheLoop() {
    tailOff();
    assertFalse(progress.reopens(1003, NO_INCUMBENT));
    assertFalse(progress.reopens(1003, 2000));
  }

  @Test
  void aCloseIncumbentReopensItOnce() {
    tailOff();
    assertTrue(progress.reopens(1003, 1020));
    assertFalse(progress.reopens(1003, 1020));
    assertTrue(progress.allowsRound(1003, 1020));
  }

  @Test
  void aLoopThatGainedNothingStaysClosed() {
    for (int round = 0; round < 3; round++) {
      assertTrue(progress.allowsRound(5, NO_INCUMBENT));
    }
    assertFalse(progress.allowsRound(5, NO_INCUMBENT));
    assertFalse(progress.reopens(5, 5.001));
  }

  private void tailOff() {
    for (double objective : new double[] {0, 1000, 1001, 1002}) {
      assertTrue(progress.allowsRound(objective, NO_INCUMBENT));
    }
    assertFalse(progress.allowsRound(1003, NO_INCUMBENT));
  }
}
