package org.parabb.conflict.propagation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** Holds all that is deduced of small random models against their enumerated solutions. */
class EnumerationTest {
  private static final int SEEDS = Integer.getInteger("parabb.seeds", 300);

  private int failures;
  private int learnt;
  private int bySets;
  private int edges;
  private int leaves;

  @Test
  void boundsExplanationsAndConflictsLoseNoSolution() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomStream random = new RandomStream(seed);
      int others = random.nextInt(4);
      SmallModel small = new SmallModel(random, 8 - 2 * others, others);
      assertDoesNotThrow(() -> dive(small, random), "seed " + seed);
    }
    assertTrue(
        failures > SEEDS
            && learnt > SEEDS / 20
            && bySets > SEEDS
            && edges > SEEDS
            && leaves > SEEDS,
        List.of(failures, learnt, bySets, edges, leaves)::toString);
  }

  @Test
  void cliquesAndTheirImplicationsHoldInEverySolution() {
    int cliques = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SmallModel small = new SmallModel(new RandomStream(seed), 5, seed % 3);
      ConflictGraph conflicts = ConflictGraph.of(small.model());
      List<Point> solutions = small.solutions(List.of());
      cliques += solutions.isEmpty() ? 0 : conflicts.cliques().size();
      for (Point point : solutions) {
        for (Clique clique : conflicts.cliques()) {
          long count = clique.literals().stream().filter(literal -> literal.holdsAt(point)).count();
          assertTrue(count == 1 || (count == 0 && !clique.isEquality()), "seed " + seed);
        }
      }
      for (Implication edge : conflicts.implicationGraph().edgeSet()) {
        assertAllMeet(small.solutions(List.of(edge.premise())), edge.conclusion());
      }
    }
    assertTrue(cliques > SEEDS / 2, cliques + " cliques");
  }

  private void dive(SmallModel small, RandomStream random) {
    Model model = small.model();
    Propagation propagation = Propagation.of(model);
    List<Bound> decisions = new ArrayList<>();
    for (int step = 0; step < 30; step++) {
      checkBounds(small, propagation, decisions);
      checkGraph(small, propagation.implicationGraph(), decisions);
      List<Variable> open =
          model.variables().stream()
              .filter(each -> propagation.lower(each) < propagation.upper(each))
              .toList();
      if (propagation.isInfeasible()) {
        checkFailure(small, propagation, decisions);
      } else if (open.isEmpty()) {
        leaves++;
        assertTrue(
            SolutionChecker.isFeasible(
                model, model.variables().stream().mapToDouble(propagation::lower).toArray()));
      } else {
        // Now and then a variable that is fixed already, for a decision that is idle or refused.
        List<Variable> choice = random.nextInt(8) == 0 ? model.variables() : open;
        decisions.add(decision(model, choice.get(random.nextInt(choice.size())), random));
        propagation.decide(decisions.get(decisions.size() - 1));
        continue;
      }
      if (decisions.isEmpty()) {
        return;
      }
      int depth = random.nextInt(decisions.size());
      propagation.backtrack(depth);
      decisions.subList(depth, decisions.size()).clear();
    }
  }

  private static Bound decision(Model model, Variable variable, RandomStream random) {
    boolean isUpper = random.nextBoolean();
    boolean isBinary =
        model.isInteger(variable.index())
            && model.columnLower(variable.index()) == 0
            && model.columnUpper(variable.index()) == 1;
    return new Bound(variable, isUpper, isBinary ? (isUpper ? 0 : 1) : random.nextInt(9) / 2.0 - 1);
  }

  private void checkBounds(SmallModel small, Propagation propagation, List<Bound> decisions) {
    for (Variable variable : small.model().variables()) {
      for (double slack = 0; slack <= 1; slack++) {
        if (Double.isFinite(propagation.lower(variable))) {
          checkBound(
              small,
              propagation,
              decisions,
              Bound.atLeast(variable, propagation.lower(variable) - slack));
        }
        if (Double.isFinite(propagation.upper(variable))) {
          checkBound(
              small,
              propagation,
              decisions,
              Bound.atMost(variable, propagation.upper(variable) + slack));
        }
      }
    }
  }

  private void checkBound(
      SmallModel small, Propagation propagation, List<Bound> decisions, Bound bound) {
    Explanation explanation = propagation.explain(bound);
    assertTrue(decisions.containsAll(explanation.decisions()));
    assertAllMeet(small.solutions(explanation), bound);
    bySets += explanation.sets().size();
  }

  private void checkGraph(
      SmallModel small, Graph<Bound, Implication> graph, List<Bound> decisions) {
    assertFalse(new CycleDetector<>(graph).detectCycles());
    edges += graph.edgeSet().size();
    for (Bound bound : graph.vertexSet()) {
      boolean mayBeDecided =
          graph.inDegreeOf(bound) == 0
              && decisions.stream()
                  .anyMatch(
                      each ->
                          each.variable().equals(bound.variable())
                              && each.isUpper() == bound.isUpper());
      assertAllMeet(
          small.solutions(mayBeDecided ? decisions : Graphs.predecessorListOf(graph, bound)),
          bound);
    }
  }

  private void checkFailure(SmallModel small, Propagation propagation, List<Bound> decisions) {
    Explanation explanation = propagation.explainFailure();
    assertTrue(decisions.containsAll(explanation.decisions()));
    assertEquals(List.of(), small.solutions(explanation), explanation::toString);
    List<Bound> conflict = propagation.conflict();
    assertEquals(List.of(), small.solutions(conflict), conflict::toString);
    failures++;
    if (!decisions.containsAll(conflict)) {
      learnt++;
      // This throws unless the bound holds at the failure.
      conflict.forEach(propagation::explain);
    }
  }

  private static void assertAllMeet(List<Point> points, Bound bound) {
    for (Point point : points) {
      assertTrue(bound.holdsAt(point), () -> bound + " cuts off " + point.toMap());
    }
  }
}
