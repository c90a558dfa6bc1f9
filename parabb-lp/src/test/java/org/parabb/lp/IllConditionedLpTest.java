package org.parabb.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** LPs whose answer the last digits of their numbers decide. */
class IllConditionedLpTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ModelBuilder builder = Model.builder();

  @ParameterizedTest
  @ValueSource(ints = {5, 8, 10, 12, 14, 15})
  void noExactPointBeatsTheOptimumBetweenRoundedRows(int digits) {
    for (int seed = 0; seed < 300; seed++) {
      RandomStream random = new RandomStream(seed);
      ModelBuilder lp = Model.builder();
      Variable[] x = new Variable[2 + random.nextInt(4)];
      int[] planted = new int[x.length];
      double[] costs = new double[x.length];
      int[] weights = new int[x.length];
      double plantedCost = 0;
      for (int column = 0; column < x.length; column++) {
        x[column] = lp.addContinuous("x" + column, 0, 1e6);
        planted[column] = random.nextInt(random.nextBoolean() ? 1_000_000 : 10);
        costs[column] = random.nextInt(19) - 9;
        weights[column] = random.nextInt(60) - 20;
        plantedCost += costs[column] * planted[column];
      }
      for (int divisor : new int[] {1, 7, 11}) {
        double[] row = new double[x.length];
        BigDecimal side = BigDecimal.ZERO;
        for (int column = 0; column < x.length; column++) {
          BigDecimal typed =
              BigDecimal.valueOf(weights[column])
                  .divide(BigDecimal.valueOf(divisor), new MathContext(digits));
          row[column] = typed.doubleValue();
          side = side.add(typed.multiply(BigDecimal.valueOf(planted[column])));
        }
        lp.addConstraint(Expression.weightedSum(row, x).equalTo(side.doubleValue()));
      }
      Model model = lp.minimize(Expression.weightedSum(costs, x)).build();
      LpResult result = new LpSolver().solve(model);
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertTrue(SolutionChecker.isFeasible(model, result.solution().values()), "seed " + seed);
      double margin = 1e-8 * Math.max(100, Math.abs(plantedCost));
      assertTrue(result.solution().objective() <= plantedCost + margin, "seed " + seed);
    }
  }

  @Test
  void aTinyEntryDoesNotMagnifyTheRoundingOfASide() {
    Variable x = builder.addContinuous("x", 44, 44);
    Variable y = builder.addContinuous("y", 0, 10);
    builder.addConstraint(x.times(46).plus(y.times(2e-10)).equalTo(2024.0000000001));
    assertTrue(optimum(builder.minimize(y)) <= 0.5);
  }

  @Test
  void equationsThatAgreeToFifteenDigitsHaveASolution() {
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    builder.addConstraint(x.times(3).equalTo(1361.33333333333));
    builder.addConstraint(x.times(72e6).equalTo(32672e6));
    assertEquals(4084.0 / 9, optimum(builder.minimize(x)), 1e-9);
  }

  @Test
  void aSlopeFarBelowTheDualToleranceIsARay() {
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    Variable y = builder.addContinuous("y", 0, INFINITY);
    builder.addConstraint(x.times(3).plus(y).atLeast(3));
    Model model = builder.minimize(x.plus(y.times(0.333333333333))).build();
    assertEquals(Status.UNBOUNDED, new LpSolver().solve(model).status());
  }

  @Test
  void decimalsThatCancelGiveNoRay() {
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    Variable y = builder.addContinuous("y", -INFINITY, INFINITY);
    builder.addConstraint(x.times(0.1).plus(y.times(0.3)).atLeast(1));
    assertEquals(10, optimum(builder.minimize(x.plus(y.times(3)))), 1e-9);
  }

  @Test
  void decimalsThatCancelMendNoContradiction() {
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    Variable y = builder.addContinuous("y", -INFINITY, INFINITY);
    builder.addConstraint(x.times(0.1).plus(y.times(0.3)).equalTo(1));
    builder.addConstraint(x.plus(y.times(3)).equalTo(11));
    assertEquals(Status.INFEASIBLE, new LpSolver().solve(builder.minimize(x).build()).status());
  }

  @Test
  void aSolutionAtTheFarEndOfNearlyParallelRowsIsFound() {
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    Variable y = builder.addContinuous("y", 0, INFINITY);
    builder.addConstraint(x.times(3).plus(y).atLeast(3.003));
    builder.addConstraint(x.plus(y.times(0.3333333333333)).atMost(1));
    assertEquals(3e10, optimum(builder.minimize(y)), 3e8);
  }

  private static double optimum(ModelBuilder lp) {
    LpResult result = new LpSolver().solve(lp.build());
    assertEquals(Status.OPTIMAL, result.status());
    return result.solution().objective();
  }
}
