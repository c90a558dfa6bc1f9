package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Status;
import org.parabb.model.Variable;

@ParameterizedClass
@ValueSource(booleans = {true, false})
class SolverEdgeCaseTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Options options;

  SolverEdgeCaseTest(boolean presolve) {
    options = Options.defaults().with(Option.WORK_LIMIT, 0.2).with(Option.PRESOLVE, presolve);
  }

  @Test
  void aTinyCostOverALongRangeCounts() {
    ModelBuilder builder = oneRow(0, INFINITY, -INFINITY, 1e9, 1, 1);
    builder.setInteger(0, false).setCost(0, -1e-8).setCost(1, 1);
    assertEquals(-10, new Solver(options).solve(builder.build()).objective().orElseThrow(), 1e-3);
  }

  @Test
  void aTinyCostAlongARayIsUnbounded() {
    ModelBuilder builder = oneRow(0, INFINITY, 1, INFINITY, 1, 1);
    builder.setInteger(0, false).setCost(0, -1e-8).setCost(1, 1);
    assertEquals(Status.UNBOUNDED, new Solver(options).solve(builder.build()).status());
  }

  @Test
  void theNodeLimitEndsASearchThatTightensForEver() {
    Model model = oneRow(0, INFINITY, 1, 1, 2, -2).setCost(0, 1).setCost(1, 1).build();
    Result result =
        new Solver(
                options
                    .with(Option.PRESOLVE, false)
                    .with(Option.DISABLE, "gomory,aggregation,single-row,zero-half,mod-k")
                    .with(Option.NODE_LIMIT, 10L))
            .solve(model);
    assertEquals(Status.NODE_LIMIT, result.status());
  }

  @Test
  void freeIntegersDoNotKeepTheSearchFromANearSolution() {
    Model model = oneRow(-INFINITY, INFINITY, 1, 1, 6, 10, 15).setCost(0, -1).build();
    assertEquals(Status.UNBOUNDED, new Solver(options).solve(model).status());
  }

  @Test
  void aRootWithAnIntegralOptimumLeavesNoGap() {
    Model model = oneRow(1, 1, 2, 2, 1, 1).setCost(0, 1).setCost(1, 1).build();
    assertEquals(2, new Solver(options).solve(model).bound().orElseThrow(), 1e-9);
  }

  private static ModelBuilder oneRow(
      double lower, double upper, double rowLower, double rowUpper, double... coefficients) {
    ModelBuilder builder = Model.builder();
    int row = builder.addRow("r", rowLower, rowUpper);
    for (int column = 0; column < coefficients.length; column++) {
      builder.addIntegerColumn("x" + column, lower, upper);
      builder.addCoefficient(row, column, coefficients[column]);
    }
    return builder;
  }

  @Test
  void aHugeCostOutsideTheBasisHidesNoRay() {
    ModelBuilder builder = Model.builder();
    Variable dear = builder.addContinuous("dear", 0, 12);
    Variable[] x = builder.addContinuous("x", 4, 0, Double.POSITIVE_INFINITY);
    builder.addConstraint(x[0].times(5e5).plus(x[1].times(2)).minus(x[2]).atMost(13));
    builder.addConstraint(x[1].times(2e5).minus(dear.times(2)).minus(x[3]).atMost(-1));
    builder.minimize(dear.times(2e5).minus(x[0].times(5)));
    Options options = Options.defaults().with(Option.PRESOLVE, false);
    assertEquals(Status.UNBOUNDED, new Solver(options).solve(builder.build()).status());
  }

  @Test
  void dualsFarAboveTheCostsStillProveABound() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addContinuous("x", 0, Double.POSITIVE_INFINITY);
    Variable y = builder.addContinuous("y", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    builder.addConstraint(y.times(5e5).minus(x.times(3)).atLeast(8));
    builder.addConstraint(y.times(-1).atLeast(-7));
    builder.addConstraint(x.minus(y).atMost(1e30));
    Result result = new Solver().solve(builder.maximize(x.times(4e5)).build());
    assertEquals(4.666656e11, result.bound().orElseThrow(), 1e-3);
  }

  @Test
  void anObjectiveThatOverflowsIsNeitherOptimalNorInfeasible() {
    for (int demand = 3; demand <= 17; demand++) {
      ModelBuilder builder = Model.builder();
      Variable x = builder.addInteger("x", 1, 3);
      Variable y = builder.addInteger("y", 1, 3);
      builder.addConstraint("demand", x.times(3).plus(y.times(5)).atLeast(demand));
      Result result = new Solver(options).solve(builder.minimize(x.plus(y).times(1e308)).build());
      assertEquals(Status.NUMERICAL_FAILURE, result.status());
    }
  }

  @Test
  void aStartStandsAmongCostsThatMayOverflow() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addBinary("x");
    Variable z = builder.addBinary("z");
    builder.addConstraint("cover", x.plus(z).atLeast(1));
    Model model = builder.minimize(x.plus(z.times(1e250))).build();
    Result result = new Solver(options).withStart(Map.of(x, 1, z, 0)).solve(model);
    assertEquals(1, result.objective().orElseThrow());
  }
}
