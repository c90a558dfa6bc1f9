package org.parabb.bench.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;

class PermutationTest {
  private static Model model() {
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take it", 4);
    Variable batch = builder.addSemiContinuous("batch", 2, 3);
    Variable rest = builder.addContinuous("rest", 0, 1);
    builder.addConstraint(Expression.weightedSum(new double[] {1, 2, 3, 4}, take).atMost(6));
    builder.addConstraint(take[0].plus(rest).atLeast(1));
    builder.addIndicator("when", take[1], true, batch.atLeast(2));
    builder.addSos2("near", take[0], rest, take[2]);
    Expression profit = Expression.weightedSum(new double[] {1, 3, 9, 27}, take);
    return builder.maximize(profit.plus(batch)).setObjectiveConstant(5).build();
  }

  @Test
  void eachPointKeepsItsFeasibilityAndItsObjective() {
    Model original = model();
    Permutation permutation = new Permutation(original, 1);
    Model permuted = permutation.model();
    int feasible = 0;
    for (int code = 0; code < 729; code++) {
      double[] point = new double[6];
      for (int column = 0, digits = code; column < point.length; column++, digits /= 3) {
        point[column] = digits % 3;
      }
      double[] back = permutation.toOriginal(point);
      assertEquals(
          SolutionChecker.isFeasible(original, back), SolutionChecker.isFeasible(permuted, point));
      assertEquals(original.objectiveValue(back), permuted.objectiveValue(point));
      feasible += SolutionChecker.isFeasible(permuted, point) ? 1 : 0;
    }
    assertTrue(feasible > 0);
    assertEquals(original.sense(), permuted.sense());
  }

  @Test
  void theNumberAloneDecidesTheOrderAndZeroKeepsIt() {
    double[] point = {0, 1, 2, 3, 4, 5};
    assertArrayEquals(point, new Permutation(model(), 0).toOriginal(point));
    assertEquals(new Permutation(model(), 1).model(), new Permutation(model(), 1).model());
    assertNotEquals(new Permutation(model(), 1).model(), new Permutation(model(), 2).model());
  }
}
