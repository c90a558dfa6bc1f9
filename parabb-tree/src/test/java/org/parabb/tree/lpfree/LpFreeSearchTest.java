package org.parabb.tree.lpfree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.tree.Replicas;
import org.parabb.tree.replica.Replica;

class LpFreeSearchTest {
  private static final int MOST_STEPS = 1_000_000;

  /** Searches to the end, and returns the incumbent's objective. */
  private static double search(Model model) {
    Problem problem = Problems.minimising(model);
    Replica replica = Replicas.of(problem);
    LpFreeSearch search = new LpFreeSearch("test", replica, replica.propagator()::commit);
    for (int step = 0; step < MOST_STEPS && search.run(null); step++) {
      double[] best = replica.incumbent().values();
      assertTrue(best == null || FeasibilityCheck.holds(problem, best));
    }
    assertTrue(replica.propagator().isExhausted());
    return replica.incumbent().objective();
  }

  /** Pigeon i in hole j costs i j. */
  private static Model pigeons(int pigeons, int holes) {
    ModelBuilder builder = Model.builder();
    for (int hole = 0; hole < holes; hole++) {
      builder.addRow("hole" + hole, 0, 1);
    }
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      int row = builder.addRow("pigeon" + pigeon, 1, 1);
      for (int hole = 0; hole < holes; hole++) {
        int column = builder.addIntegerColumn(pigeon + "in" + hole, 0, 1);
        builder
            .setCost(column, pigeon * hole)
            .addCoefficient(row, column, 1)
            .addCoefficient(hole, column, 1);
      }
    }
    return builder.build();
  }

  @Test
  void provesThatSixPigeonsNeedSixHoles() {
    assertEquals(Double.POSITIVE_INFINITY, search(pigeons(6, 5)));
  }

  @Test
  void provesThatTheReverseOrderIsCheapest() {
    assertEquals(3 + 4 + 3, search(pigeons(5, 5)));
  }

  @Test
  void leavesContinuousColumnsToTheLp() {
    ModelBuilder builder = Model.builder();
    Variable whole = builder.addInteger("whole", 0, 40);
    Variable real = builder.addContinuous("real", 0, 100);
    builder.addConstraint(whole.times(3).plus(real.times(2)).atLeast(10));

    assertEquals(
        6.25, search(builder.minimize(whole.times(1.75).plus(real.times(2))).build()), 1e-6);
  }

  @Test
  void restartsFollowLubysSequence() {
    assertArrayEquals(
        new long[] {50, 50, 100, 50, 50, 100, 200, 50},
        LongStream.rangeClosed(1, 8).map(Luby::runLength).toArray());
  }
}
