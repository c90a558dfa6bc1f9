package org.parabb.tree.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.tree.Replicas;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.Solution;

class LocalSearchTest {
  private static final int SIZE = 6;

  /** Returns the best that it finds; the replica's gate checks nothing. */
  private static Solution search(Problem problem) {
    Replica replica = Replicas.of(problem);
    LocalSearch search =
        new LocalSearch("test", problem, replica.incumbent(), replica.random(), replica.work());
    for (int slice = 0; slice < 20; slice++) {
      replica.work().grant(1_000_000);
      search.run(null);
    }
    Solution best = replica.incumbent().solution();
    assertTrue(FeasibilityCheck.holds(problem, best.values()));
    return best;
  }

  /** Rank i at place j costs i j, so by the rearrangement inequality the reverse order is best. */
  @Test
  void passesThroughInfeasiblePointsToTheBestAssignment() {
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < 2 * SIZE; row++) {
      builder.addRow("once" + row, 1, 1);
    }
    int optimum = 0;
    for (int rank = 0; rank < SIZE; rank++) {
      optimum += rank * (SIZE - 1 - rank);
      for (int place = 0; place < SIZE; place++) {
        int column = builder.addIntegerColumn(rank + "at" + place, 0, 1);
        builder
            .setCost(column, rank * place)
            .addCoefficient(rank, column, 1)
            .addCoefficient(SIZE + place, column, 1);
      }
    }
    assertEquals(optimum, search(Problems.minimising(builder.build())).objective());
  }

  @Test
  void movesGeneralIntegersAndContinuousColumnsUpToTheirRows() {
    ModelBuilder builder = Model.builder();
    Variable whole = builder.addInteger("whole", 0, 1000);
    Variable real = builder.addContinuous("real", 0, Double.POSITIVE_INFINITY);
    builder.addConstraint(whole.times(3).atMost(100));
    builder.addConstraint(real.times(2).minus(whole).atMost(4));
    Problem problem = Problems.minimising(builder.maximize(whole.plus(real)).build());
    assertArrayEquals(new double[] {33, 18.5}, search(problem).values(), 1e-6);
  }
}
