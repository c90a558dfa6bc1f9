package org.parabb.tree.lns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class NeighbourhoodRuleTest {
  private static final int COLUMNS = 100;

  /** Two chains, of the even and of the odd columns. */
  private static Surroundings at(double[] centre, double[] other) {
    ModelBuilder builder = Model.builder();
    builder.addBinaries("x", COLUMNS);
    for (int column = 0; column + 2 < COLUMNS; column++) {
      int row = builder.addRow("r" + column, 0, 1);
      builder.addCoefficient(row, column, 1).addCoefficient(row, column + 2, 1);
    }
    RandomStream random = new RandomStream(1);
    int[] integers = IntStream.range(0, COLUMNS).toArray();
    random.shuffle(integers, COLUMNS);
    return new Surroundings(
        Problems.minimising(builder.build()),
        integers,
        centre,
        List.of(other),
        other,
        0,
        random,
        new WorkCounter());
  }

  private static List<Integer> free(NeighbourhoodRule rule, Surroundings at, double share) {
    Problem neighbourhood = rule.neighbourhood(at, share);
    return IntStream.range(0, COLUMNS)
        .filter(column -> neighbourhood.lower(column) < neighbourhood.upper(column))
        .boxed()
        .toList();
  }

  private static double[] marking(double value) {
    double[] point = new double[COLUMNS];
    Arrays.fill(point, 40, 43, value);
    return point;
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"RENS", "LOCAL_BRANCHING", "PROXIMITY", "RELEASE", "RELEASE_NEAR"})
  void eachRuleThatFixesFreesItsShareAndHoldsTheCentre(NeighbourhoodRule rule) {
    Surroundings at = at(marking(1), new double[COLUMNS]);
    assertEquals(25, free(rule, at, 0.25).size());
    Problem neighbourhood = rule.neighbourhood(at, 0.25);
    for (int column = 0; column < COLUMNS; column++) {
      assertTrue(
          neighbourhood.lower(column) <= at.centre()[column]
              && at.centre()[column] <= neighbourhood.upper(column));
    }
  }

  @Test
  void whatDisagreesIsFreedFirst() {
    double[] zeros = new double[COLUMNS];
    assertEquals(
        List.of(40, 41, 42), free(NeighbourhoodRule.CROSSOVER, at(zeros, marking(1)), 0.025));
    assertEquals(List.of(40, 41, 42), free(NeighbourhoodRule.RINS, at(zeros, marking(0.5)), 0.025));
    assertEquals(List.of(40, 41, 42), free(NeighbourhoodRule.RENS, at(zeros, marking(0.5)), 0.025));
  }

  @Test
  void rensLeavesTheCentreForTheLpSolution() {
    Problem neighbourhood =
        NeighbourhoodRule.RENS.neighbourhood(at(new double[COLUMNS], marking(1)), 0);
    assertArrayEquals(marking(1), neighbourhood.lower());
    assertArrayEquals(marking(1), neighbourhood.upper());
  }

  @Test
  void localBranchingAdmitsPointsUpToItsRadius() {
    Problem near =
        NeighbourhoodRule.LOCAL_BRANCHING.neighbourhood(at(marking(1), marking(0)), 0.09);
    double[] point = new double[COLUMNS];
    point[0] = 1;
    assertTrue(FeasibilityCheck.holds(near, point));
    point[10] = 1;
    assertFalse(FeasibilityCheck.holds(near, point));
  }

  @Test
  void aGrownPartIsConnected() {
    List<Integer> free = free(NeighbourhoodRule.GRAPH, at(marking(0), marking(0)), 0.25);
    assertEquals(2 * (free.size() - 1), free.get(free.size() - 1) - free.get(0));
  }

  @Test
  void theSizeSettlesWhereSubMipsStopBeingSolved() {
    NeighbourhoodSize size = NeighbourhoodSize.FIRST;
    for (int call = 0; call < 50; call++) {
      size = size.after(size.share() < 0.7);
    }
    assertEquals(0.7, size.share(), 0.05);
  }

  @ParameterizedTest
  @EnumSource(names = {"RELEASE", "RELEASE_NEAR"})
  void aReleaseFixesOnlyChoicesOfTheCentre(NeighbourhoodRule rule) {
    List<Integer> free = free(rule, at(marking(1), marking(0)), 0.25);
    assertEquals(COLUMNS - 2, free.size());
    assertEquals(1, free.stream().filter(column -> marking(1)[column] == 1).count());
  }

  @Test
  void aRuleThatGainsIsDrawnMoreOftenThanOneThatFails() {
    Experience experience =
        Experience.NONE
            .after(new Experience.Outcome(NeighbourhoodRule.ROWS, true, 3, 1))
            .after(new Experience.Outcome(NeighbourhoodRule.WINDOW, true, 0, 1));
    assertTrue(
        experience.weight(NeighbourhoodRule.ROWS) > experience.weight(NeighbourhoodRule.WINDOW));
  }
}
