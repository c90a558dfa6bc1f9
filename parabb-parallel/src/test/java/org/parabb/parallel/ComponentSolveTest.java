package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Status;
import org.parabb.model.numerics.RandomStream;
import org.parabb.presolve.engine.Presolver;

/** Models made of independent blocks. No reduction runs, so that the blocks reach the search. */
class ComponentSolveTest {
  private static final Options SPLIT_ONLY =
      Options.defaults()
          .with(Option.DISABLE, String.join(",", Presolver.reductionNames()))
          .with(Option.GAP, 0.0)
          .with(Option.WORK_LIMIT, 5.0);

  /** Returns the minimisation of the blocks' sum. */
  private static Model sum(List<Model> blocks, double constant) {
    ModelBuilder builder = Model.builder();
    double constants = constant;
    int first = 0;
    for (Model block : blocks) {
      int sign = block.sense() == Sense.MAXIMIZE ? -1 : 1;
      constants += sign * block.objectiveConstant();
      for (int k = 0; k < block.columnCount(); k++) {
        int column =
            builder.addColumn("x" + (first + k), block.columnLower(k), block.columnUpper(k));
        builder.setCost(column, sign * block.cost(k)).setInteger(column, block.isInteger(k));
      }
      for (int k = 0; k < block.rowCount(); k++) {
        int row = builder.addRow("r" + first + "_" + k, block.rowLower(k), block.rowUpper(k));
        int[] columns = block.rowColumns(k);
        for (int entry = 0; entry < columns.length; entry++) {
          builder.addCoefficient(row, first + columns[entry], block.rowCoefficients(k)[entry]);
        }
      }
      first += block.columnCount();
    }
    return builder.setObjectiveConstant(constants).build();
  }

  private static Model splits(int count, int rows, int items, double constant) {
    RandomStream random = new RandomStream(1);
    List<Model> blocks = new ArrayList<>();
    while (blocks.size() < count) {
      blocks.add(new MarketSplit(random, rows, items).model());
    }
    return sum(blocks, constant);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void sumsOfSmallMipsAgreeWithEnumeration(double gap) {
    Seeds.forEach(
        200,
        random -> {
          List<SmallMip> mips = List.of(new SmallMip(random), new SmallMip(random));
          // Infeasible plus unbounded is not a number, and is infeasible.
          double optimum = mips.get(0).optimum() + mips.get(1).optimum() + 50;
          Model model = sum(mips.stream().map(mip -> mip.model(0)).toList(), 50);
          Result result = new Solver(SPLIT_ONLY.with(Option.GAP, gap)).solve(model);
          if (Double.isFinite(optimum)) {
            assertSolved(model, optimum, gap, result);
          } else {
            assertEquals(optimum < 0 ? Status.UNBOUNDED : Status.INFEASIBLE, result.status());
          }
        });
  }

  @Test
  void thousandsOfTinyComponentsAreSolvedExactly() {
    Model model = splits(2000, 1, 4, 0);
    assertSolved(model, optimumOfSplits(2000, 1, 4), 0, new Solver(SPLIT_ONLY).solve(model));
  }

  @Test
  void manyComponentsKeepTheNodeLimitAndOnePathOnAnyThreads() {
    Model model = splits(300, 2, 10, 0);
    Options limited = SPLIT_ONLY.with(Option.NODE_LIMIT, 700L);
    Result serial = new Solver(limited.with(Option.THREADS, 1)).solve(model);
    assertEquals(Status.NODE_LIMIT, serial.status());
    assertEquals(700, serial.statistics().nodes());
    Result parallel = new Solver(limited.with(Option.THREADS, 3)).solve(model);
    assertEquals(serial.statistics().fingerprint(), parallel.statistics().fingerprint());
  }

  @Test
  void largeComponentsKeepAValidBoundAndOnePathOnAnyThreads() {
    Model model = splits(3, 4, 22, 0);
    int optimum = optimumOfSplits(3, 4, 22);
    SolveListener listener =
        new SolveListener() {
          @Override
          public void onProgress(Progress progress) {
            assertTrue(progress.bound().orElse(0) <= optimum + 1e-6);
          }
        };
    Result serial = new Solver(SPLIT_ONLY.with(Option.THREADS, 1)).solve(model, listener);
    assertSolved(model, optimum, 0, serial);
    Result parallel = new Solver(SPLIT_ONLY.with(Option.THREADS, 3)).solve(model);
    assertEquals(serial.statistics().fingerprint(), parallel.statistics().fingerprint());
    assertArrayEquals(serial.values(), parallel.values());
  }

  @Test
  void aLimitLeavesEndlessComponentsWithAnIncumbentAndABound() {
    Model model = splits(3, 7, 60, 10);
    Result result = new Solver(SPLIT_ONLY.with(Option.WORK_LIMIT, 0.15)).solve(model);
    assertEquals(Status.WORK_LIMIT, result.status());
    assertTrue(SolutionChecker.isFeasible(model, result.values()));
    assertEquals(10, result.bound().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 1001, 20_000})
  void theComponentsShareTheNodeLimit(long limit) {
    Result result =
        new Solver(SPLIT_ONLY.with(Option.NODE_LIMIT, limit)).solve(splits(4, 7, 60, 0));
    assertEquals(Status.NODE_LIMIT, result.status());
    assertEquals(limit, result.statistics().nodes());
  }

  @Test
  void theGapOfTheWholeEndsEndlessComponents() {
    Result result = new Solver(SPLIT_ONLY.with(Option.GAP, 0.01)).solve(splits(3, 7, 60, 1e5));
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.gap().orElseThrow() <= 0.01);
  }

  @Test
  void theGapOfTheLargestComponentCountsTheCostOfTheOthers() {
    ModelBuilder costly = Model.builder();
    costly.setCost(costly.addIntegerColumn("x", 1, 2), 1e5);
    Model model = sum(List.of(costly.build(), splits(1, 7, 60, 0)), 0);
    Result result = new Solver(SPLIT_ONLY.with(Option.GAP, 0.01)).solve(model);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(1e5, result.bound().orElseThrow(), 1e-6);
    assertTrue(result.gap().orElseThrow() <= 0.01);
  }

  @Test
  void splittingCanBeSwitchedOff() {
    Model model = splits(2, 2, 8, 0);
    assertTrue(Log.of(SPLIT_ONLY, model).contains("2 independent components"));
    String names = SPLIT_ONLY.get(Option.DISABLE) + ",components";
    assertFalse(Log.of(SPLIT_ONLY.with(Option.DISABLE, names), model).contains("independent"));
  }

  private static int optimumOfSplits(int count, int rows, int items) {
    RandomStream random = new RandomStream(1);
    int optimum = 0;
    for (int block = 0; block < count; block++) {
      optimum += new MarketSplit(random, rows, items).optimum();
    }
    return optimum;
  }

  private static void assertSolved(Model model, double optimum, double gap, Result result) {
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(SolutionChecker.isFeasible(model, result.values()));
    double objective = result.objective().orElseThrow();
    double noise = 1e-5 + 1e-8 * Math.abs(optimum);
    assertEquals(model.objectiveValue(result.values()), objective, noise);
    assertTrue(result.bound().orElseThrow() <= optimum + noise);
    assertEquals(objective, result.bound().orElseThrow(), gap * Math.abs(objective) + noise);
  }
}
