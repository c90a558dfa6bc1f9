package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parabb.lp.LpResult;
import org.parabb.lp.LpSolver;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Point;
import org.parabb.model.Row;
import org.parabb.model.Sense;
import org.parabb.model.Variable;

class RestoredDualsTest {
  private static final int SEEDS = Integer.getInteger("parabb.seeds", 1500);

  private final ModelBuilder builder = Model.builder();
  private final Variable x = builder.addContinuous("x", 0, Draft.INF);
  private final Variable y = builder.addContinuous("y", 0, Draft.INF);
  private final Row wood = builder.addConstraint("wood", x.times(6).plus(y.times(4)).atMost(24));
  private final Row time = builder.addConstraint("time", x.plus(y.times(2)).atMost(6));

  @ParameterizedTest
  @EnumSource
  void theOptimalityConditionsHoldOnTheOriginal(Sense sense) {
    int solved = 0;
    int offVertex = 0;
    Set<String> fired = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      PresolvedModel presolved = Presolve.reduce(RandomModels.reducible(seed, true, sense));
      if (presolved.verdict() != PresolvedModel.Verdict.REDUCED) {
        continue;
      }
      LpResult vertex = new LpSolver().solve(presolved.model());
      if (vertex.hasSolution()) {
        solved++;
        presolved.reductions().forEach(reduction -> fired.add(reduction.name()));
        Point point = vertex.solution();
        assertDoesNotThrow(
            () ->
                Optimality.assertHolds(
                    presolved.restore(point), presolved.restoreDuals(point, vertex::dual)),
            "seed " + seed);
        offVertex +=
            assertDoesNotThrow(() -> checkMidpoint(presolved, vertex), "seed " + seed) ? 1 : 0;
      }
    }
    assertTrue(
        solved > SEEDS / 3 && offVertex > SEEDS / 50,
        solved + " solved, " + offVertex + " off a vertex");
    assertTrue(fired.size() >= 10, fired::toString);
  }

  /** Checks the midpoint of two optima, primal and dual, and returns whether they differ. */
  private static boolean checkMidpoint(PresolvedModel presolved, LpResult first) {
    Model reduced = presolved.model();
    Sense opposite = reduced.sense() == Sense.MAXIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
    LpSolver solver = new LpSolver();
    LpResult second =
        solver.solve(reduced, solver.solve(reduced.toBuilder().setSense(opposite).build()));
    Point point =
        Point.of(
            reduced,
            reduced.variables().stream()
                .mapToDouble(each -> (first.value(each) + second.value(each)) / 2)
                .toArray());
    DualSolution duals =
        presolved.restoreDuals(point, row -> (first.dual(row) + second.dual(row)) / 2);
    Optimality.assertHolds(presolved.restore(point), duals);
    return reduced.variables().stream()
            .anyMatch(each -> Math.abs(first.value(each) - second.value(each)) > 1e-3)
        || reduced.rows().stream()
            .anyMatch(row -> Math.abs(first.dual(row) - second.dual(row)) > 1e-3);
  }

  @Test
  void aRowThatBecameABoundGetsItsDualBack() {
    Row market = builder.addConstraint("market", x.times(2).atMost(4));
    PresolvedModel presolved =
        Presolve.reduce(builder.maximize(x.times(5).plus(y.times(4))).build());
    LpResult result = new LpSolver().solve(presolved.model());
    DualSolution duals = presolved.restoreDuals(result.solution(), result::dual);
    assertFalse(presolved.model().rowsByName().containsKey("market"));
    assertArrayEquals(
        new double[] {0, 2, 1.5},
        new double[] {duals.dual(wood), duals.dual(time), duals.dual(market)},
        1e-9);
    assertArrayEquals(new double[] {0, 0}, duals.reducedCosts(), 1e-9);
  }

  @Test
  void theSignOfADualTellsBetweenBoundsThatAreWithinASolversTolerance() {
    Row least = builder.addConstraint("least", x.atLeast(2));
    Row most = builder.addConstraint("most", x.atMost(2 + 1e-7));
    List<String> others =
        Presolve.reductionNames().stream().filter(name -> !name.equals("singleton-rows")).toList();
    PresolvedModel presolved = Presolve.reduce(builder.maximize(x).build(), others);
    DualSolution duals =
        presolved.restoreDuals(Point.of(presolved.model(), new double[] {2, 0}), new double[2]);
    assertEquals(List.of(0.0, 1.0), List.of(duals.dual(least), duals.dual(most)));
  }

  @Test
  void refusesDualsThatDoNotFit() {
    PresolvedModel presolved =
        Presolve.reduce(builder.maximize(x.times(5).plus(y.times(4))).build());
    Point point = Point.of(presolved.model(), new double[2]);
    assertRefused(
        IllegalArgumentException.class,
        "3 duals, not 2",
        () -> presolved.restoreDuals(point, new double[3]));
    assertRefused(
        IllegalArgumentException.class,
        "wood is NaN",
        () -> presolved.restoreDuals(point, row -> Double.NaN));
    Point other = Point.of(Model.builder().build(), new double[0]);
    assertRefused(
        IllegalArgumentException.class,
        "0 columns",
        () -> presolved.restoreDuals(other, new double[2]));
  }

  @Test
  void refusesAModelThatIsNoLp() {
    Model lp = builder.build();
    for (ModelBuilder mip :
        List.of(lp.toBuilder().setInteger(y, true), lp.toBuilder().addSos1("either", x, y))) {
      PresolvedModel presolved = Presolve.reduce(mip.build());
      Point point = Point.of(presolved.model(), new double[presolved.model().columnCount()]);
      assertRefused(
          IllegalStateException.class, "relaxed()", () -> presolved.restoreDuals(point, row -> 0));
    }
  }

  private static void assertRefused(
      Class<? extends Exception> type, String words, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
