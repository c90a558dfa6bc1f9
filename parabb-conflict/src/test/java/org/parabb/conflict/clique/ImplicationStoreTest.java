package org.parabb.conflict.clique;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.conflict.clique.SmallProblems.BINARIES;
import static org.parabb.conflict.clique.SmallProblems.INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class ImplicationStoreTest {
  private static final int SEEDS = Integer.getInteger("parabb.seeds", 300);

  private record Sample(Problem problem, List<double[]> solutions, ImplicationStore store) {
    static Sample of(int seed) {
      RandomStream random = new RandomStream(seed);
      Problem problem = SmallProblems.random(random);
      List<double[]> solutions = SmallProblems.solutions(problem);
      Deductions facts = SmallProblems.someFacts(solutions, random);
      return new Sample(problem, solutions, ImplicationStore.of(problem, facts, new WorkCounter()));
    }
  }

  @Test
  void cliquesAndVariableBoundsHoldAtEverySolution() {
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = Sample.of(seed);
      CliqueTable cliques = sample.store().cliques();
      VariableBounds bounds = sample.store().variableBounds();
      for (double[] point : sample.solutions()) {
        for (int clique = 0; clique < cliques.cliqueCount(); clique++) {
          double sum = members(cliques, clique).mapToDouble(l -> Literals.value(l, point)).sum();
          assertTrue(sum == 1 || (sum == 0 && !cliques.isEquality(clique)), "seed " + seed);
        }
        for (int side = 0; side < 2 * point.length; side++) {
          int tightest = bounds.tightest(side, point);
          if (tightest != VariableBounds.NONE) {
            double gap = point[Sides.column(side)] - bounds.valueAt(tightest, point);
            assertTrue(Sides.signed(side, gap) >= -1e-9, "seed " + seed);
            checked++;
          }
        }
      }
    }
    assertTrue(checked > SEEDS);
  }

  @Test
  void everyPairThatOverfillsAKnapsackSharesAClique() {
    double[] weights = {3, 9, 1, 6, 5, 8};
    for (int capacity = 9; capacity < 18; capacity++) {
      CliqueTable cliques = oneRow(weights.length, weights, -INFINITY, capacity).cliques();
      for (int first = 0; first < weights.length; first++) {
        for (int second = 0; second < first; second++) {
          assertEquals(
              weights[first] + weights[second] > capacity,
              cliques.haveCommonClique(Sides.lower(first), Sides.lower(second)));
        }
      }
    }
  }

  @Test
  void aLongKnapsackGivesCliquesOfLinearSize() {
    double[] weights = IntStream.rangeClosed(1, 2000).asDoubleStream().toArray();
    CliqueTable cliques = oneRow(weights.length, weights, -INFINITY, 2000).cliques();
    assertEquals(1001, cliques.size(0));
    assertTrue(cliques.literals().length < 10 * weights.length);
  }

  @Test
  void aPartitionIsAWholeRowAndAnEqualityButAKnapsacksPrefixIsNeither() {
    CliqueTable partition = oneRow(3, new double[] {2, 2, -2}, 0, 0).cliques();
    assertTrue(partition.isWholeRow(0) && partition.isEquality(0));
    CliqueTable knapsack = oneRow(3, new double[] {3, 3, 1}, 1, 4).cliques();
    assertFalse(knapsack.isWholeRow(0) || knapsack.isEquality(0));
  }

  @Test
  void aBigMRowIsItsOwnVariableBound() {
    VariableBounds bounds = oneRow(1, new double[] {-2.5, 1}, -INFINITY, -1).variableBounds();
    int bound = bounds.tightest(Sides.upper(1), new double[] {0.5, 0});
    assertEquals(0, bounds.binary(bound));
    assertEquals(2.5, bounds.coefficient(bound));
    assertEquals(-1, bounds.constant(bound));
    assertEquals(VariableBounds.NONE, bounds.tightest(Sides.lower(1), new double[] {0.5, 0}));
  }

  @Test
  void allQueriesAgreeWithTheCliquesMembers() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CliqueTable cliques = Sample.of(seed).store().cliques();
      CliqueNeighbours neighbourhood = new CliqueNeighbours(cliques, new WorkCounter());
      for (int literal = 0; literal < 2 * BINARIES; literal++) {
        IntArrayList collected = new IntArrayList();
        neighbourhood.collectOutside(literal, new IntArrayList(), collected);
        IntArrayList retained = new IntArrayList(IntStream.range(0, 2 * BINARIES).toArray());
        neighbourhood.retainNeighbours(literal, retained);
        assertEquals(retained.size(), collected.size());
        for (int other = 0; other < 2 * BINARIES; other++) {
          boolean expected = areNeighbours(cliques, literal, other);
          IntArrayList alone = IntArrayList.of(other);
          neighbourhood.retainNeighbours(literal, alone);
          assertEquals(expected, !alone.isEmpty());
          assertEquals(expected, collected.contains(other));
          assertEquals(expected, retained.contains(other));
          assertEquals(expected, cliques.haveCommonClique(literal, other));
        }
      }
    }
  }

  @Test
  void propagationLosesNoSolutionAndEachReasonExplainsItsChange() {
    int explained = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = Sample.of(seed);
      Domain domain = new Domain(sample.problem(), new WorkCounter());
      new ImplicationPropagator(
          domain, sample.store().cliques(), sample.store().implications(), true);
      for (int side = 0; side < 2 * SmallProblems.COLUMNS; side++) {
        double bound = 0.0 - domain.bound(Sides.opposite(side));
        domain.decide(side, bound);
        boolean feasible = domain.propagate();
        for (double[] point : sample.solutions()) {
          assertTrue(feasible || !satisfies(point, side, bound), "seed " + seed);
          assertExplained(domain.trail(), point);
        }
        explained += sample.solutions().isEmpty() ? 0 : domain.trail().size() - 1;
        domain.backtrack(0);
      }
    }
    assertTrue(explained > SEEDS);
  }

  @Test
  void anImplicationPropagatesBothWays() {
    Problem problem = SmallProblems.of(1, new double[][] {{0, 0}}, new double[1], new double[1]);
    Deductions facts = new Deductions();
    facts.addImplication(Sides.lower(0), Sides.lower(1), 0.5);
    facts.addImplication(Sides.lower(0), Sides.lower(1), 1.5);
    Domain domain = new Domain(problem, new WorkCounter());
    new ImplicationPropagator(domain, ImplicationStore.of(problem, facts, new WorkCounter()));
    domain.decide(Sides.lower(0), 1);
    assertTrue(domain.propagate());
    assertEquals(1.5, domain.lower(1));
    domain.backtrack(0);
    domain.decide(Sides.upper(1), -1);
    assertTrue(domain.propagate());
    assertEquals(0, domain.upper(0));
  }

  private static void assertExplained(Trail trail, double[] point) {
    for (int position = 1; position < trail.size(); position++) {
      int premise = trail.latest(trail.reason(position));
      while (premise >= position) {
        premise = trail.previous(premise);
      }
      assertTrue(premise != Trail.GLOBAL);
      assertTrue(
          !satisfies(point, trail.side(premise), trail.newBound(premise))
              || satisfies(point, trail.side(position), trail.newBound(position)));
    }
  }

  private static boolean satisfies(double[] point, int side, double bound) {
    return Sides.signed(side, point[Sides.column(side)]) >= bound;
  }

  private static boolean areNeighbours(CliqueTable cliques, int literal, int other) {
    return IntStream.range(0, cliques.cliqueCount())
        .anyMatch(
            clique ->
                members(cliques, clique).filter(l -> l == literal || l == other).count() == 2);
  }

  private static IntStream members(CliqueTable cliques, int clique) {
    return Arrays.stream(cliques.literals(), cliques.start(clique), cliques.end(clique));
  }

  private static ImplicationStore oneRow(int binaries, double[] row, double lower, double upper) {
    Problem problem =
        SmallProblems.of(
            binaries, new double[][] {row}, new double[] {lower}, new double[] {upper});
    return ImplicationStore.of(problem, new WorkCounter());
  }
}
