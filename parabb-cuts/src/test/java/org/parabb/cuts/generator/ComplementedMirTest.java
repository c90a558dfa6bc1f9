package org.parabb.cuts.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.parabb.model.core.WorkCounter;

class ComplementedMirTest {
  private static void separate(BaseRow row, BaseCut cut, WorkCounter work) {
    new ComplementedMir(row).separate(cut, work);
  }

  private static BaseCut roundOneTerm(double coefficient, double limit) {
    BaseRow row = new BaseRow();
    row.addInteger(0, coefficient, limit / coefficient, Double.POSITIVE_INFINITY);
    row.setLimit(limit, limit);
    BaseCut cut = new BaseCut(row);
    cut.reset();
    separate(row, cut, new WorkCounter());
    return cut;
  }

  @Test
  void holdsAtEveryPointOfPureAndMixedRows() {
    RandomBaseRow.assertValid(1, false, ComplementedMirTest::separate);
    RandomBaseRow.assertValid(4, true, ComplementedMirTest::separate);
  }

  @Test
  void dividesByTheCoefficient() {
    BaseCut cut = roundOneTerm(4, 10);
    assertEquals(2, cut.limit() / cut.coefficient(0), 1e-12);
  }

  @Test
  void doesNotRoundAwayWhatMayBeNoise() {
    assertFalse(roundOneTerm(4, 12 - 1e-5).exists());
  }
}
