package org.parabb.cuts.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class PathMixingTest {
  private static final double INFINITY = RandomProblem.INFINITY;

  /** Two periods with demands 3 and 4: set-ups, production, and the stock before each. */
  @Test
  void findsTheLotSizingInequality() {
    RandomProblem problem = new RandomProblem(6, new RandomStream(0));
    for (int period = 0; period < 2; period++) {
      problem.column(period, 10, 0, 1, true);
      problem.column(2 + period, 0, 0, INFINITY, false);
      problem.column(4 + period, 5, 0, INFINITY, false);
    }
    problem.row(3, new double[] {0, 0, 1, 0, 1, -1}, 3);
    problem.row(4, new double[] {0, 0, 0, 1, 0, 1}, 4);
    problem.row(-INFINITY, new double[] {-100, 0, 1, 0, 0, 0}, 0);
    problem.row(-INFINITY, new double[] {0, -100, 0, 1, 0, 0}, 0);
    List<SparseRow> cuts = new ArrayList<>();
    RoundingGenerator generator = new RoundingGenerator();
    generator.start(Snapshots.of(problem.build()), new WorkCounter(), Snapshots.into(cuts));
    generator.startPath();
    for (int row = 0; row < 2; row++) {
      generator.addRow(row, 1);
      generator.takeStage(false);
    }
    assertTrue(generator.mixPath());
    SparseRow cut = cuts.get(0);
    assertArrayEquals(new int[] {0, 1, 4}, cut.indices());
    assertArrayEquals(new double[] {-7 / 4.0, -1, -1 / 4.0}, cut.values(), 1e-12);
    assertEquals(-7 / 4.0, cut.upper(), 1e-12);
  }
}
