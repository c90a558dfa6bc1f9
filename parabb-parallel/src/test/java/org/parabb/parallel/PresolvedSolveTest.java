package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** Presolve as a stage of the solve, and the duals of an LP. */
class PresolvedSolveTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Options ON = Options.defaults().with(Option.WORK_LIMIT, 5.0);
  private static final Options OFF = ON.with(Option.PRESOLVE, false);

  /** Maximises 3x + 2y subject to x + y <= 4 and 2x <= 6, with x and y from 0 to 10. */
  private static ModelBuilder production() {
    ModelBuilder builder = Model.builder().setSense(Sense.MAXIMIZE);
    builder.setCost(builder.addColumn("x", 0, 10), 3).setCost(builder.addColumn("y", 0, 10), 2);
    builder.addCoefficient(builder.addRow("total", -INFINITY, 4), 0, 1).addCoefficient(0, 1, 1);
    return builder.addCoefficient(builder.addRow("cap", -INFINITY, 6), 0, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMaximisationHasDualsInItsOwnSense(boolean presolve) {
    Result result = new Solver(ON.with(Option.PRESOLVE, presolve)).solve(production().build());
    assertArrayEquals(new double[] {2, 0.5}, result.duals(), 1e-9);
    assertArrayEquals(new double[] {0, 0}, result.reducedCosts(), 1e-9);
  }

  @Test
  void aMipHasNoDualsThoughPresolveLeavesAnLp() {
    ModelBuilder builder = production();
    builder.setCost(builder.addIntegerColumn("bonus", 0, 2), 1);
    Result result = new Solver(ON).solve(builder.build());
    assertEquals(13, result.objective().orElseThrow(), 1e-9);
    assertEquals(0, result.statistics().nodes());
    assertFalse(result.hasDuals());
    assertThrows(IllegalStateException.class, result::duals);
  }

  @Test
  void aMipThatPresolveEmptiesNeedsNoSearch() {
    ModelBuilder builder = Model.builder().setObjectiveConstant(1);
    builder.setCost(builder.addIntegerColumn("x", 0, 9), -1);
    builder.addCoefficient(builder.addRow("r", 0, 7), 0, 2);
    Result result = new Solver(ON).solve(builder.build());
    assertEquals(Status.OPTIMAL, result.status());
    assertArrayEquals(new double[] {3}, result.values());
    assertEquals(-2, result.bound().orElseThrow());
    assertEquals(0, result.statistics().nodes() + result.statistics().iterations());
  }

  @Test
  void theLogNamesWhatRanAndOmitsWhatIsOff() {
    Model model = production().build();
    assertTrue(Log.of(ON, model).matches("(?s)Presolve removed . of 2 rows.*singleton-rows.*"));
    assertFalse(
        Log.of(ON.with(Option.DISABLE, "singleton-rows"), model).contains("singleton-rows"));
    assertEquals("", Log.of(OFF, model));
  }

  @Test
  void randomLpsKeepTheirStatusAndGetOptimalDuals() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Seeds.forEach(
        400,
        random -> {
          Model model = sparseLp(random);
          Result plain = new Solver(OFF).solve(model);
          Result presolved = new Solver(ON).solve(model);
          seen.add(plain.status());
          assertEquals(plain.status(), presolved.status());
          assertEquals(plain.status() == Status.OPTIMAL, presolved.hasDuals());
          if (presolved.hasDuals()) {
            assertTrue(SolutionChecker.isFeasible(model, presolved.values()));
            assertEquals(plain.objective().orElseThrow(), dualObjective(model, presolved), 1e-6);
            assertEquals(presolved.objective().orElseThrow(), dualObjective(model, plain), 1e-6);
          }
        });
    assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED), seen);
  }

  /** Returns the bound that the duals prove, having checked the reduced costs against them. */
  private static double dualObjective(Model model, Result result) {
    int sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    double[] residual = result.reducedCosts();
    double sum = 0;
    for (int column = 0; column < residual.length; column++) {
      sum += term(sign, residual[column], model.columnLower(column), model.columnUpper(column));
      residual[column] -= model.cost(column);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double dual = result.duals()[row];
      sum += term(sign, dual, model.rowLower(row), model.rowUpper(row));
      for (int entry = 0; entry < model.rowColumns(row).length; entry++) {
        residual[model.rowColumns(row)[entry]] += dual * model.rowCoefficients(row)[entry];
      }
    }
    assertArrayEquals(new double[residual.length], residual, 1e-7);
    return sum;
  }

  private static double term(int sign, double dual, double lower, double upper) {
    return Math.abs(dual) < 1e-9 ? 0 : dual * (sign * dual > 0 ? lower : upper);
  }

  private static Model sparseLp(RandomStream random) {
    ModelBuilder builder = Model.builder();
    builder.setSense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    int columns = 2 + random.nextInt(12);
    for (int column = 0; column < columns; column++) {
      builder.addColumn("x" + column, -limit(random, 8), limit(random, 8));
      builder.setCost(column, random.nextInt(11) - 5);
    }
    for (int row = 0, rows = random.nextInt(12); row < rows; row++) {
      int centre = random.nextInt(3) - 1;
      boolean equation = random.nextInt(4) == 0;
      double lower = equation ? centre : centre - limit(random, 3);
      builder.addRow("r" + row, lower, equation ? centre : centre + limit(random, 3));
      for (int entries = 1 + random.nextInt(4); entries > 0; entries--) {
        builder.addCoefficient(row, random.nextInt(columns), random.nextInt(9) - 4);
      }
    }
    return builder.build();
  }

  private static double limit(RandomStream random, int oneInfiniteIn) {
    return random.nextInt(oneInfiniteIn) == 0 ? INFINITY : random.nextInt(6);
  }

  @Test
  void aHugePenaltyThatIsNeverPaidCostsTheBoundNoDigits() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addContinuous("x", 0, 17);
    Variable shortfall = builder.addContinuous("shortfall", 0, Double.POSITIVE_INFINITY);
    Variable extra = builder.addBinary("extra");
    builder.addConstraint(x.times(3).plus(shortfall).equalTo(17));
    builder.addConstraint(x.plus(builder.addContinuous("y", 0, 1e6)).atMost(7));
    Result result =
        new Solver().solve(builder.minimize(x.plus(shortfall.times(1e12)).plus(extra)).build());
    assertEquals(17.0 / 3, result.bound().orElseThrow(), 1e-9);
  }

  @Test
  void aHugePenaltyIsNotMovedToTheBinaryThatWaivesIt() {
    ModelBuilder builder = Model.builder();
    Variable[] p = builder.addContinuous("p", 2, 0, 1000);
    Variable[] x = builder.addBinaries("x", 7);
    builder.addConstraint(p[0].plus(p[1]).plus(x[0].times(2000)).atLeast(2000));
    builder.addConstraint(
        Expression.weightedSum(new double[] {2, 3, 4, 5, 2, 2, 3}, x).atLeast(11));
    builder.addConstraint(
        Expression.weightedSum(new double[] {-2, 3, 2, 4, 3, 3, 1}, x).atLeast(6));
    builder.addConstraint(Expression.weightedSum(new double[] {3, 1, 0, 1, 0, 1, 0}, x).atMost(5));
    Expression cost =
        Expression.weightedSum(new double[] {1.13, 2.21, 2.22, 2.24, 2.25, 2.23, 2.2}, x);
    Result result =
        new Solver().solve(builder.minimize(cost.plus(p[0].plus(p[1]).times(1e12))).build());
    assertEquals(7.78, result.objective().orElseThrow(), 1e-9);
  }
}
