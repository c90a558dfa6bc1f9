package org.parabb.conflict.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

class ConflictAnalysisTest {
  private static final int COLUMNS = 6;

  private final Problem problem = Sample.binaries(COLUMNS);
  private final ConflictActivity activity = new ConflictActivity(COLUMNS);
  private Domain domain;

  @Test
  void theFirstConflictIsAtTheFirstUniqueImplicationPoint() {
    failInADiamond();
    assertEquals(List.of("[x0>=1, x2>=1]"), conflicts());
    assertTrue(activity.relative(Sides.lower(2)) > 1);
    assertEquals(0, activity.relative(Sides.lower(5)));
  }

  @Test
  void clauseLearningDropsABoundThatAnotherImplies() {
    constrain(
        new double[] {1, -1, 0, 0, 0, 0, 0},
        new double[] {0, 1, -1, 0, 0, 0, 0},
        new double[] {1, 0, 1, 1, 1, 0, 3},
        new double[] {0, 0, 0, 1, -1, 0, 0});
    domain.decide(Sides.lower(0), 1);
    assertTrue(domain.propagate());
    domain.decide(Sides.lower(3), 1);
    assertFalse(domain.propagate());
    assertEquals("[x0>=1, x2>=1, x3>=1]", conflicts().get(0));
    assertEquals(
        List.of("[x0>=1, x3>=1]"),
        describe(new ConflictAnalysis(domain, activity).assertingOfFailure()));
  }

  @Test
  void theGraphServesJgraphtAlgorithms() {
    failInADiamond();
    ImplicationGraph graph = new ImplicationGraph(domain);
    ImplicationGraph.Vertex sink = graph.sink(null);
    ImplicationGraph.Vertex decision = graph.vertex(domain.trail().latest(Sides.lower(1)));
    ImplicationGraph.Vertex unrelated = graph.vertex(domain.trail().latest(Sides.lower(5)));
    assertTrue(BFSShortestPath.findPathBetween(graph, decision, sink).getLength() >= 2);
    assertEquals(0, graph.degreeOf(unrelated));
    List<ImplicationGraph.Vertex> order = new ArrayList<>();
    new TopologicalOrderIterator<>(graph).forEachRemaining(order::add);
    assertEquals(domain.trail().size() + 1, order.size());
  }

  @Test
  void anExplanationKeepsOnlyTheBoundsThatItNeeds() {
    constrain(new double[] {1, 1, 5, 5, 0, 0, 9});
    for (int column = 0; column < 4; column++) {
      domain.decide(Sides.lower(column), 1);
    }
    assertFalse(domain.propagate());
    assertEquals(List.of("[x2>=1, x3>=1]"), conflicts());
  }

  @Test
  void anIntegerBoundIsRelaxedAsFarAsItCanBe() {
    problem.upper()[0] = 10;
    constrain(new double[] {1, 10, 0, 0, 0, 0, 12});
    domain.decide(Sides.lower(0), 4);
    domain.decide(Sides.lower(0), 8);
    domain.decide(Sides.lower(1), 1);
    assertFalse(domain.propagate());
    assertEquals(List.of("[x0>=3, x1>=1]"), conflicts());
  }

  @Test
  void aContinuousBoundIsResolvedAway() {
    problem.integer()[1] = false;
    constrain(new double[] {1, -2, 0, 0, 0, 0, 0}, new double[] {0, 4, 2, 2, 0, 0, 5});
    domain.decide(Sides.lower(0), 1);
    assertTrue(domain.propagate());
    domain.decide(Sides.lower(2), 1);
    domain.decide(Sides.lower(3), 1);
    assertFalse(domain.propagate());
    assertEquals(List.of("[x0>=1, x2>=1, x3>=1]"), conflicts());
  }

  @Test
  void anUnexplainedChangeStaysInTheConflict() {
    constrain(new double[] {0, 1, 1, 0, 0, 0, 1});
    domain.decide(Sides.lower(0), 1);
    domain.assume(Sides.lower(1), 1);
    domain.assume(Sides.lower(2), 1);
    assertFalse(domain.propagate());
    assertEquals(List.of("[x1>=1, x2>=1]"), conflicts());
  }

  @Test
  void anUnexplainedFailureTeachesNothing() {
    constrain();
    domain.decide(Sides.lower(0), 1);
    domain.fail();
    assertEquals(List.of(), conflicts());
  }

  /** x1 implies x2, which implies x3 and x4, which do not go together with x0. */
  private void failInADiamond() {
    constrain(
        new double[] {0, 1, -1, 0, 0, 0, 0},
        new double[] {0, 0, 1, -1, 0, 0, 0},
        new double[] {0, 0, 1, 0, -1, 0, 0},
        new double[] {1, 0, 0, 1, 1, 0, 2});
    for (int column : new int[] {0, 5, 1}) {
      domain.decide(Sides.lower(column), 1);
      assertEquals(column != 1, domain.propagate());
    }
  }

  /** Each row is its coefficients and then its upper bound. */
  private void constrain(double[]... rows) {
    HalfRows.Builder builder = new HalfRows.Builder(problem.lower(), problem.upper());
    for (double[] row : rows) {
      int[] columns = IntStream.range(0, COLUMNS).filter(column -> row[column] != 0).toArray();
      double[] values = IntStream.of(columns).mapToDouble(column -> row[column]).toArray();
      builder.add(columns, values, 0, columns.length, 1, row[COLUMNS]);
    }
    domain = new Domain(problem, new WorkCounter());
    new RowPropagator(domain, builder.build());
  }

  private List<String> conflicts() {
    return describe(new ConflictAnalysis(domain, activity).ofFailure());
  }

  private static List<String> describe(List<BoundList> conflicts) {
    List<String> texts = new ArrayList<>();
    for (BoundList conflict : conflicts) {
      TreeSet<String> bounds = new TreeSet<>();
      for (int k = 0; k < conflict.size(); k++) {
        int side = conflict.side(k);
        int value = (int) Sides.signed(side, conflict.bound(k));
        bounds.add("x" + Sides.column(side) + (Sides.isUpper(side) ? "<=" : ">=") + value);
      }
      texts.add(bounds.toString());
    }
    return texts;
  }
}
