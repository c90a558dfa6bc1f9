package org.parabb.lp.interior;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.lp.interior.DenseLp.INFINITY;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.lp.Seeds;
import org.parabb.lp.interior.DenseLp.Family;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Divider;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Optima, held to the optimality conditions; giving up; and the account of work. */
class InteriorPointTest {
  private static final double TOLERANCE = 1e-5;

  @ParameterizedTest
  @EnumSource
  void anOptimumComesWithDualsThatProveIt(Family family) {
    Seeds.forEach(
        200,
        random ->
            solveAndCheck(
                DenseLp.solvable(family, random.nextInt(40), random.nextInt(40), random)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 4", "4, 0", "300, 400", "600, 30", "20, 600"})
  void anLpMayHaveAnyShape(int rows, int columns) {
    Seeds.forEach(
        5, random -> solveAndCheck(DenseLp.solvable(Family.MIXED, rows, columns, random)));
  }

  @ParameterizedTest
  @CsvSource({"DENSE_COLUMNS, 900", "MIXED, 20"})
  void longColumnsDoNotFillTheFactor(Family family, int columns) {
    int rows = 700;
    Seeds.forEach(
        3,
        random -> {
          InteriorPoint method = solveAndCheck(DenseLp.solvable(family, rows, columns, random));
          assertTrue(method.factorEntries() < rows * rows / 10);
        });
  }

  @Test
  void anInfeasibleLpIsGivenUp() {
    Seeds.forEach(
        100,
        random -> {
          DenseLp lp = DenseLp.solvable(Family.MIXED, 15, 20, random);
          lp.row(0, 1, INFINITY, lp.matrix[0]).row(1, -INFINITY, 0, lp.matrix[0]);
          assertGivesUp(InteriorPoint.forOptimum(lp.problem(), new WorkCounter()));
          assertGivesUp(InteriorPoint.forCentre(lp.problem(), new WorkCounter()));
        });
  }

  @Test
  void anUnboundedLpIsGivenUp() {
    Seeds.forEach(
        100,
        random -> {
          DenseLp lp = DenseLp.solvable(Family.MIXED, 15, 20, random);
          for (double[] row : lp.matrix) {
            row[1] = -row[0];
          }
          lp.upper[0] = INFINITY;
          lp.upper[1] = INFINITY;
          lp.cost[1] = -lp.cost[0] - 1;
          assertGivesUp(InteriorPoint.forOptimum(lp.problem(), new WorkCounter()));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pausingAtEveryChanceChangesNoBit(boolean centre) {
    Problem problem =
        DenseLp.solvable(Family.DENSE_COLUMNS, 400, 500, new RandomStream(1)).problem();
    WorkCounter whole = new WorkCounter(new CancelFlag(), Divider.INLINE, 1, true);
    InteriorPoint expected = create(problem, centre, whole);
    assertEquals(InteriorStatus.CONVERGED, expected.solve());

    WorkCounter pieces = whole.fork();
    InteriorPoint paused = create(problem, centre, pieces);
    int pausesInAnalysis = 0;
    for (pieces.grant(1); !paused.analyse(); pieces.grant(1)) {
      pausesInAnalysis++;
    }
    int pauses = 0;
    for (pieces.grant(1); paused.solve() == InteriorStatus.PAUSED; pieces.grant(1)) {
      pauses++;
    }
    assertTrue(pausesInAnalysis > problem.rowCount());
    assertTrue(pauses > 100 * paused.iterations());
    assertArrayEquals(expected.values(), paused.values());
    assertArrayEquals(expected.rowDuals(), paused.rowDuals());
    assertEquals(whole.ticks(), pieces.ticks());
  }

  @Test
  void theAnalysisPredictsTheWorkOfAnIteration() {
    Problem problem = DenseLp.solvable(Family.MIXED, 600, 700, new RandomStream(2)).problem();
    WorkCounter work = new WorkCounter();
    InteriorPoint method = InteriorPoint.forOptimum(problem, work);
    assertThrows(IllegalStateException.class, method::iterationTicks);
    assertTrue(method.analyse());
    long predicted = method.iterationTicks();
    long before = work.ticks();
    assertEquals(InteriorStatus.CONVERGED, method.solve());
    assertEquals(1, (work.ticks() - before) / (method.iterations() + 1.0) / predicted, 0.3);
  }

  private static InteriorPoint create(Problem problem, boolean centre, WorkCounter work) {
    return centre
        ? InteriorPoint.forCentre(problem, work)
        : InteriorPoint.forOptimum(problem, work);
  }

  private static void assertGivesUp(InteriorPoint method) {
    assertEquals(InteriorStatus.GAVE_UP, method.solve());
    assertThrows(IllegalStateException.class, method::values);
  }

  private static InteriorPoint solveAndCheck(DenseLp lp) {
    Problem problem = lp.problem();
    InteriorPoint method = InteriorPoint.forOptimum(problem, new WorkCounter());
    assertEquals(InteriorStatus.CONVERGED, method.solve());
    double[] values = method.values();
    assertEquals(0, FeasibilityCheck.worstViolation(problem, values), TOLERANCE);
    double[] rowDuals = method.rowDuals();
    double[] reducedCosts = new double[problem.columnCount()];
    Arrays.setAll(
        reducedCosts, column -> problem.cost()[column] - problem.columns().dot(column, rowDuals));
    double dualObjective =
        problem.offset()
            + dualTerms(reducedCosts, lp.lower, lp.upper)
            + dualTerms(rowDuals, lp.rowLower, lp.rowUpper);
    assertEquals(dualObjective, problem.objective(values), 1e-6 * (1 + Math.abs(dualObjective)));
    return method;
  }

  /** Sums each dual times the bound that its sign selects, which must exist. */
  private static double dualTerms(double[] duals, double[] lower, double[] upper) {
    double sum = 0;
    for (int index = 0; index < duals.length; index++) {
      double bound = duals[index] > 0 ? lower[index] : upper[index];
      if (Double.isFinite(bound)) {
        sum += duals[index] * bound;
      } else {
        assertEquals(0, duals[index], TOLERANCE);
      }
    }
    return sum;
  }
}
