package org.parabb.lp.interior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.lp.Seeds;
import org.parabb.lp.interior.DenseLp.Family;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** The way to an optimal basis by the interior-point method, held against the simplex alone. */
class FirstSolveTest {
  private static final double TOLERANCE = 1e-7;

  /** What a solve came to. */
  private record Ending(LpStatus status, double objective, long iterations, long ticks) {}

  @ParameterizedTest
  @EnumSource
  void aCrossoverLeavesTheSimplexNextToNothing(Family family) {
    long[] iterations = new long[2];
    Seeds.forEach(
        150,
        random -> {
          Problem problem =
              DenseLp.solvable(family, random.nextInt(50), random.nextInt(50), random).problem();
          WorkCounter work = new WorkCounter();
          InteriorPoint interior = InteriorPoint.forOptimum(problem, work);
          assertNotEquals(InteriorStatus.GAVE_UP, interior.solve());
          Simplex simplex = simplex(problem, work);
          simplex.solve(0);
          assertTrue(simplex.crossOver(interior.values(), interior.rowDuals()).run());
          long pushes = simplex.iterations();
          assertEquals(LpStatus.OPTIMAL, simplex.solve());
          Ending plain = bySimplex(problem);
          assertClose(plain.objective(), simplex.solution().objective());
          iterations[0] += plain.iterations();
          iterations[1] += simplex.iterations() - pushes;
        });
    assertTrue(50 * iterations[1] < iterations[0], Arrays.toString(iterations));
  }

  @ParameterizedTest
  @EnumSource
  void aPointFarFromTheOptimumOnlyCostsIterations(Family family) {
    Seeds.forEach(
        100,
        random -> {
          Problem problem =
              DenseLp.solvable(family, random.nextInt(30), random.nextInt(30), random).problem();
          double[] values = new double[problem.columnCount()];
          double[] duals = new double[problem.rowCount()];
          Arrays.setAll(values, column -> 10 * random.nextDouble() - 5);
          Arrays.setAll(duals, row -> 10 * random.nextDouble() - 5);
          Simplex simplex = simplex(problem, new WorkCounter());
          simplex.solve(random.nextInt(5));
          assertTrue(simplex.crossOver(values, duals).run());
          assertEquals(LpStatus.OPTIMAL, simplex.solve());
          assertClose(bySimplex(problem).objective(), simplex.solution().objective());
        });
  }

  @Test
  void aSlowSolveTakesTheOtherWayWhereverItPauses() {
    Problem problem = banded(0).problem();
    Ending plain = bySimplex(problem);
    Ending whole = byFirstSolve(problem, Long.MAX_VALUE);
    assertEquals(LpStatus.OPTIMAL, whole.status());
    assertClose(plain.objective(), whole.objective());
    assertNotEquals(plain.iterations(), whole.iterations());
    assertEquals(whole, byFirstSolve(problem, 50_000));
  }

  @Test
  void theSimplexGoesOnWhereTheOtherMethodGivesUp() {
    Problem problem = banded(1).problem();
    Ending plain = bySimplex(problem);
    Ending ending = byFirstSolve(problem, 1_000_000);
    assertEquals(LpStatus.INFEASIBLE, ending.status());
    assertEquals(plain.iterations(), ending.iterations());
    assertTrue(ending.ticks() > plain.ticks());
  }

  @ParameterizedTest
  @ValueSource(ints = {20_000, 60_000})
  void aSimplexThatMendsItsRowsSteadilyIsLeftToFinish(int rows) {
    // Each row takes one iteration, and all of them more than the probe's work.
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < rows; row++) {
      builder.addRow("r" + row, 1 + row, Double.POSITIVE_INFINITY);
      builder.setCost(builder.addColumn("x" + row, 0, Double.POSITIVE_INFINITY), 1);
      builder.addCoefficient(row, row, 1);
    }
    Problem problem = Problems.minimising(builder.build());
    Ending plain = bySimplex(problem);
    Ending ending = byFirstSolve(problem, Long.MAX_VALUE);
    assertTrue(plain.ticks() > 100_000_000, "too quick to outlast the probe: " + plain);
    assertEquals(plain.iterations(), ending.iterations(), plain.toString());
    assertTrue(ending.ticks() < 1.01 * plain.ticks(), ending + " against " + plain);
  }

  @Test
  void aQuickSolveIsLeftToTheSimplex() {
    Problem problem = DenseLp.solvable(Family.MIXED, 40, 40, new RandomStream(1)).problem();
    assertEquals(bySimplex(problem), byFirstSolve(problem, Long.MAX_VALUE));
  }

  /**
   * Returns banded equations that a hidden point meets, and their sum with its side moved by {@code
   * miss}.
   */
  private static DenseLp banded(double miss) {
    int rows = 1200;
    int columns = 2 * rows;
    RandomStream random = new RandomStream(7);
    DenseLp lp = new DenseLp(rows + 1, columns);
    for (int column = 0; column < columns; column++) {
      lp.cost[column] = 1 + random.nextDouble();
      for (int entry = 0; entry < 6; entry++) {
        int row = (column / 2 + random.nextInt(40)) % rows;
        double value = 2 * random.nextDouble() - 1;
        lp.matrix[row][column] += value;
        lp.matrix[rows][column] += value;
      }
    }
    for (int row = 0; row <= rows; row++) {
      lp.rowLower[row] = Arrays.stream(lp.matrix[row]).sum() + (row == rows ? miss : 0);
      lp.rowUpper[row] = lp.rowLower[row];
    }
    return lp;
  }

  private static Ending bySimplex(Problem problem) {
    WorkCounter work = new WorkCounter();
    Simplex simplex = simplex(problem, work);
    return ending(simplex.solve(), simplex, work);
  }

  private static Ending byFirstSolve(Problem problem, long slice) {
    WorkCounter work = new WorkCounter();
    Simplex simplex = simplex(problem, work);
    FirstSolve first = FirstSolve.ofLp(simplex, problem, work);
    LpStatus status = LpStatus.PAUSED;
    while (status == LpStatus.PAUSED) {
      work.grant(slice);
      status = first.solve(simplex::solve);
    }
    return ending(status, simplex, work);
  }

  private static Ending ending(LpStatus status, Simplex simplex, WorkCounter work) {
    return new Ending(status, simplex.solution().objective(), simplex.iterations(), work.ticks());
  }

  private static Simplex simplex(Problem problem, WorkCounter work) {
    return new Simplex(problem, Scaling.of(problem, work), work, 0);
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, TOLERANCE * (1 + Math.abs(expected)));
  }
}
