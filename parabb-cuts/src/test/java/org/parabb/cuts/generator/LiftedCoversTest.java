package org.parabb.cuts.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.WorkCounter;

class LiftedCoversTest {
  private static void knapsack(BaseRow row, BaseCut cut, WorkCounter work) {
    Cover cover = new Cover(row);
    if (cover.find(work) && cover.isBinary()) {
      new KnapsackCover(cover).separate(cut, work);
    }
  }

  private static void mixedBinary(BaseRow row, BaseCut cut, WorkCounter work) {
    Cover cover = new Cover(row);
    if (cover.find(work) && cover.isBinary()) {
      new MixedBinaryCover(cover).separate(cut, work);
    }
  }

  private static void mixedInteger(BaseRow row, BaseCut cut, WorkCounter work) {
    Cover cover = new Cover(row);
    if (cover.find(work)) {
      new MixedIntegerCover(cover).separate(cut, work);
    }
  }

  @Test
  void knapsackCoversHoldAtEveryPoint() {
    RandomBaseRow.assertValid(1, false, LiftedCoversTest::knapsack);
    RandomBaseRow.assertValid(2, false, LiftedCoversTest::knapsack);
  }

  @Test
  void mixedBinaryCoversHoldAtEveryPoint() {
    RandomBaseRow.assertValid(1, true, LiftedCoversTest::mixedBinary);
    RandomBaseRow.assertValid(2, true, LiftedCoversTest::mixedBinary);
  }

  @Test
  void mixedIntegerCoversHoldAtEveryPoint() {
    RandomBaseRow.assertValid(4, true, LiftedCoversTest::mixedInteger);
  }

  @Test
  void liftsEachItemAsHighAsItCanGo() {
    BaseRow row = new BaseRow();
    double[] weights = {5, 5, 5, 10, 6, 2};
    for (int item = 0; item < weights.length; item++) {
      row.addInteger(item, weights[item], item < 3 ? 0.8 : 0, 1);
    }
    row.setLimit(12, 12);
    BaseCut cut = new BaseCut(row);
    cut.reset();
    knapsack(row, cut, new WorkCounter());
    double[] lifted = new double[weights.length];
    Arrays.setAll(lifted, cut::coefficient);
    assertArrayEquals(new double[] {1, 1, 1, 2, 1, 0}, lifted);
    assertEquals(2, cut.limit());
  }
}
