package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.parabb.presolve.Draft;
import org.parabb.presolve.PresolveChecks;
import org.parabb.presolve.ReductionContract;

final class ImpliedIntegersTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "implied-integers";
  }

  @Override
  protected void generate(Draft draft) {
    int[] integers = {
      draft.column(0, 1, true), draft.column(-1, 2, true), draft.column(0, 3, true)
    };
    int[] continuous = new int[draft.between(1, 3)];
    for (int k = 0; k < continuous.length; k++) {
      continuous[k] =
          draft.column(0, draft.oneIn(3) ? Draft.INF : draft.between(3, 8) / 2.0, false);
    }
    for (int count = draft.between(2, 4); count > 0; count--) {
      int[] first = draft.pick(2, integers);
      int[] second = draft.pick(2, continuous);
      int size = draft.nonzero(3);
      if (second.length == 2 && draft.oneIn(2)) {
        int opposite = draft.oneIn(5) ? draft.nonzero(3) : draft.nonzero(1) * size;
        draft.anyRow(new int[] {first[0], second[0], second[1]}, draft.nonzero(4), size, opposite);
      } else {
        draft.anyRow(
            new int[] {first[0], first[1], second[0]}, draft.nonzero(4), draft.nonzero(4), size);
      }
    }
  }

  @Test
  void makesTheLargestDeviationOfAWholeSumInteger() {
    Draft draft = new Draft(0, false);
    int[] bits = draft.binaries(2);
    int above = draft.column(0, Draft.INF, false);
    int below = draft.column(0, Draft.INF, false);
    int largest = draft.column(0, Draft.INF, false);
    draft.setCost(above, 0);
    draft.setCost(below, 0);
    draft.setCost(largest, 1);
    draft.row(4, 4, new int[] {bits[0], bits[1], above, below}, 3, 7, -1, 1);
    draft.row(0, Draft.INF, new int[] {largest, above}, 1, -1);
    draft.row(0, Draft.INF, new int[] {largest, below}, 1, -1);
    boolean[] expected = {true, true, false, false, true};
    assertArrayEquals(
        expected,
        new PresolveChecks(draft.build(), reduction()::equals, 0).optimum().problem().integer());
  }
}
