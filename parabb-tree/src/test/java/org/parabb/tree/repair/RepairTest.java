package org.parabb.tree.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.Replicas;
import org.parabb.tree.replica.Replica;

/** Both steps work on an assignment problem, in which each row and each column sums to one. */
class RepairTest {
  private static final int SIZE = 5;

  private final Problem problem = assignment();

  private static Problem assignment() {
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < 2 * SIZE; row++) {
      builder.addRow("once" + row, 1, 1);
    }
    for (int cell = 0; cell < SIZE * SIZE; cell++) {
      builder.addIntegerColumn("x" + cell, 0, 1);
      builder
          .setCost(cell, cell % 7 - 3)
          .addCoefficient(cell / SIZE, cell, 1)
          .addCoefficient(SIZE + cell % SIZE, cell, 1);
    }
    return Problems.minimising(builder.build());
  }

  @Test
  void everyRuleDivesToAWholePointAndMostToASolution() {
    Replica replica = Replicas.of(problem);
    FixingDive dive = new FixingDive(replica);
    int rules = FixingDive.Order.values().length * FixingDive.Preference.values().length;
    int solutions = 0;
    for (int rule = 0; rule < rules; rule++) {
      dive.begin(null);
      replica.work().grant(0);
      assertNull(dive.advance());
      replica.work().grant(Long.MAX_VALUE);
      double[] point = dive.advance();

      assertTrue(Arrays.stream(point).allMatch(value -> value == 0 || value == 1));
      assertEquals(0, replica.domain().trail().size());
      solutions += FeasibilityCheck.holds(problem, point) ? 1 : 0;
    }
    assertTrue(2 * solutions > rules);
  }

  @Test
  void aPointWithItsSlacksSolvesItsNeighbourhoodAtItsViolation() {
    double[] point = new double[SIZE * SIZE];
    for (int rank = 1; rank < SIZE; rank++) {
      point[rank * SIZE + rank] = 1;
    }
    point[1] = 1;
    ElasticProblem elastic = new ElasticProblem(problem, point, new WorkCounter());

    Problem neighbourhood = elastic.neighbourhood(0.3, new RandomStream(0));

    double[] withSlacks = Arrays.copyOf(point, point.length + 2);
    Arrays.fill(withSlacks, point.length, withSlacks.length, 1);
    assertEquals(2, elastic.violation());
    assertTrue(FeasibilityCheck.holds(neighbourhood, withSlacks));
    assertEquals(2, neighbourhood.objective(withSlacks));
    assertTrue(
        IntStream.range(0, point.length)
            .anyMatch(column -> neighbourhood.lower(column) == neighbourhood.upper(column)));
  }
}
