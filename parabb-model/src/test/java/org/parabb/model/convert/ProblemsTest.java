package org.parabb.model.convert;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.core.Problem;

class ProblemsTest {
  private final ModelBuilder builder = Model.builder();

  @Test
  void aMaximisationKeepsItsRowsAndNegatesItsObjective() {
    int x = builder.addColumn("x", 0, 1);
    int y = builder.addColumn("y", 0, 1);
    builder.addCoefficient(builder.addRow("first", 1, 2), y, 5);
    builder.addCoefficient(builder.addRow("second", 3, 4), x, 6);
    builder.setSense(Sense.MAXIMIZE).setObjectiveConstant(7).setCost(x, 2);
    Problem problem = Problems.minimising(builder.build());
    assertArrayEquals(new double[] {-2, 0}, problem.cost());
    assertEquals(-7, problem.offset());
    assertArrayEquals(new double[] {1, 3}, problem.rowLower());
    assertArrayEquals(new double[] {2, 4}, problem.rowUpper());
    assertArrayEquals(new int[] {y, x}, problem.rows().indices());
    assertArrayEquals(new double[] {6, 5}, problem.columns().values());
  }

  @Test
  void onlyIntegerBoundsAreRoundedInwardsAndTheyMayCross() {
    builder.addIntegerColumn("wide", -0.5, 2.7);
    builder.addIntegerColumn("empty", 0.2, 0.8);
    builder.addColumn("continuous", 0.2, 0.8);
    Problem problem = Problems.minimising(builder.build());
    assertArrayEquals(new double[] {0, 1, 0.2}, problem.lower());
    assertArrayEquals(new double[] {2, 0, 0.8}, problem.upper());
    assertArrayEquals(new boolean[] {true, true, false}, problem.integer());
  }
}
