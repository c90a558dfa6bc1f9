package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Status;
import org.parabb.model.numerics.RandomStream;

/** The answers of the solver, against enumeration and on models whose answer is plain. */
class SolverTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The work limit turns a search that would never end into a failure. */
  private static final Options EXACT =
      Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 2).with(Option.WORK_LIMIT, 5.0);

  @ParameterizedTest
  @CsvSource({
    "0, 0, true",
    "0, 3, true",
    "0.2, 0, true",
    "0, 0, false",
    "0, 3, false",
    "0.2, 0, false"
  })
  void smallMipsAgreeWithEnumeration(double gap, int decades, boolean presolve) {
    Options options = EXACT.with(Option.GAP, gap).with(Option.PRESOLVE, presolve);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Seeds.forEach(
        300,
        random -> {
          SmallMip mip = new SmallMip(random);
          Model model = mip.model(decades);
          Result result = new Solver(options).solve(model);
          seen.add(result.status());
          double optimum = mip.optimum();
          if (Double.isInfinite(optimum)) {
            assertEquals(optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED, result.status());
            return;
          }
          assertEquals(Status.OPTIMAL, result.status());
          assertTrue(SolutionChecker.isFeasible(model, result.values()));
          double objective = mip.sign() * result.objective().orElseThrow();
          double bound = mip.sign() * result.bound().orElseThrow();
          double noise = 2e-6 + 2e-9 * Math.abs(optimum);
          assertTrue(bound <= optimum + noise, bound + " exceeds " + optimum);
          assertTrue(objective >= optimum - noise, objective + " beats " + optimum);
          assertEquals(objective, bound, gap * Math.abs(objective) + noise);
        });
    assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED), seen);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void treesOfManyRoundsAgreeWithEnumerationAndNeverOverstateTheBound(int workers) {
    Seeds.forEach(
        2,
        random -> {
          MarketSplit split = new MarketSplit(random, 4, 20);
          int optimum = split.optimum();
          SolveListener listener =
              new SolveListener() {
                @Override
                public void onProgress(Progress progress) {
                  assertTrue(progress.bound().orElse(0) <= optimum + 1e-6);
                  assertTrue(progress.workers() <= workers);
                }
              };
          Result result =
              new Solver(EXACT.with(Option.WORKERS, workers)).solve(split.model(), listener);
          assertEquals(Status.OPTIMAL, result.status());
          assertEquals(optimum, result.objective().orElseThrow(), 1e-6);
        });
  }

  @ParameterizedTest
  @CsvSource({"1e3, true", "1e7, true", "1e9, true", "1e3, false", "1e7, false", "1e9, false"})
  void aTinyFractionOfABinaryDoesNotOpenItsBigM(double bigM, boolean presolve) {
    ModelBuilder builder = Model.builder();
    int flow = builder.addColumn("flow", 0, INFINITY);
    int bought = builder.addColumn("bought", 0, INFINITY);
    int open = builder.addIntegerColumn("open", 0, 1);
    int link = builder.addRow("link", -INFINITY, 0);
    int demand = builder.addRow("demand", 1, INFINITY);
    builder.addCoefficient(link, flow, 1).addCoefficient(link, open, -bigM);
    builder.addCoefficient(demand, flow, 1).addCoefficient(demand, bought, 1);
    builder.setCost(open, 10).setCost(bought, 50);
    Result result = new Solver(EXACT.with(Option.PRESOLVE, presolve)).solve(builder.build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(10, result.objective().orElseThrow(), 1e-6);
  }

  @Test
  void anEmptyModelHasItsConstantAsOptimum() {
    Result result = new Solver(EXACT).solve(Model.builder().setObjectiveConstant(7).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(7, result.objective().orElseThrow());
  }

  @Test
  void anIntegerWithNoWholeValueInItsBoundsIsInfeasible() {
    ModelBuilder builder = Model.builder();
    builder.addIntegerColumn("x", 0.2, 0.8);
    assertEquals(Status.INFEASIBLE, new Solver(EXACT).solve(builder.build()).status());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUnboundedRelaxationWithNoIntegerPointIsInfeasible(boolean presolve) {
    ModelBuilder builder = Model.builder();
    int row = builder.addRow("odd", 7, 7);
    for (int column = 0; column < 6; column++) {
      builder.addCoefficient(row, builder.addIntegerColumn("x" + column, 0, 1), 2);
    }
    builder.setCost(builder.addColumn("free", -INFINITY, INFINITY), 1);
    assertEquals(
        Status.INFEASIBLE,
        new Solver(EXACT.with(Option.PRESOLVE, presolve)).solve(builder.build()).status());
  }

  @ParameterizedTest
  @CsvSource({"-1, INFEASIBLE", "3, OPTIMAL", "Infinity, UNBOUNDED"})
  void aModelWithNoIntegersIsSolvedAsAnLp(double limit, Status expected) {
    ModelBuilder builder = Model.builder().setSense(Sense.MAXIMIZE);
    int column = builder.addColumn("x", 0, INFINITY);
    builder.setCost(column, 1).addCoefficient(builder.addRow("r", -INFINITY, limit), column, 2);
    Result result = new Solver(EXACT).solve(builder.build());
    assertEquals(expected, result.status());
    if (expected == Status.OPTIMAL) {
      assertEquals(1.5, result.objective().orElseThrow(), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 50, 10_001})
  void theNodeLimitIsMetExactly(long limit) {
    Model model = new MarketSplit(new RandomStream(0), 5, 40).model();
    Result result = new Solver(EXACT.with(Option.NODE_LIMIT, limit)).solve(model);
    assertEquals(Status.NODE_LIMIT, result.status());
    assertEquals(limit, result.statistics().nodes());
  }
}
