package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.engine.Presolver;

/** When the medium tier is swept again, seen in the number of passes. */
class SweepScheduleTest {
  private static final int RING = 200;

  @Test
  void aSmallGainEarnsAnotherSweepExceptInAnLp() {
    assertEquals(passes(0, 0, false), passes(0, 0, true));
    assertTrue(passes(6, 0, true) < passes(6, 0, false));
  }

  @Test
  void aLargeGainEarnsAnotherSweepInAnLpToo() {
    assertEquals(passes(60, 0, false), passes(60, 0, true));
    assertTrue(passes(60, 0, true) > passes(6, 0, true));
  }

  @Test
  void whatTheFastTierRemovesBeforeASweepEarnsNone() {
    assertEquals(passes(0, 1, false), passes(0, 60, false));
  }

  /** Counts the passes on a ring of rows, with copies of some of them and some empty rows. */
  private static int passes(int copies, int emptyRows, boolean keepsDuals) {
    ModelBuilder builder = Model.builder();
    for (int column = 0; column < RING; column++) {
      builder.addColumn("x" + column, 0, 1);
    }
    for (int row = 0; row < RING + copies + emptyRows; row++) {
      builder.addRow("r" + row, Double.NEGATIVE_INFINITY, 1);
      if (row < RING + copies) {
        builder.addCoefficient(row, row % RING, 1);
        builder.addCoefficient(row, (row + 1) % RING, 1);
      }
    }
    Presolver presolver =
        new Presolver(
            Problems.minimising(builder.build()),
            new Permissions(keepsDuals, true, new BitSet()),
            Set.of("redundant-rows", "parallel-rows")::contains,
            1,
            new WorkCounter());
    int passes = 1;
    while (!presolver.step()) {
      passes++;
    }
    return passes;
  }
}
