package org.parabb.conflict.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.conflict.propagation.Bound.atLeast;
import static org.parabb.conflict.propagation.Bound.atMost;

import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.junit.jupiter.api.Test;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;

class ConflictGraphTest {
  private final ModelBuilder builder = Model.builder();
  private final Variable a = builder.addBinary("a");
  private final Variable b = builder.addBinary("b");
  private final Variable c = builder.addBinary("c");

  @Test
  void cliquesComeFromKnapsacksEquationsSetsAndIndicators() {
    builder.addConstraint(a.times(3).plus(b.times(4)).plus(c).atMost(5));
    builder.addConstraint(a.plus(b).plus(c).equalTo(1));
    builder.addSos1("either", b, c).addIndicator("needs", a, true, c.atLeast(1));
    assertEquals(
        List.of(
            new Clique(List.of(atLeast(a, 1), atLeast(b, 1)), false),
            new Clique(List.of(atLeast(a, 1), atLeast(b, 1), atLeast(c, 1)), true),
            new Clique(List.of(atLeast(b, 1), atLeast(c, 1)), false),
            new Clique(List.of(atLeast(a, 1), atMost(c, 0)), false)),
        ConflictGraph.of(builder.build()).cliques());
  }

  @Test
  void aCycleOfImplicationsIsAStrongComponent() {
    builder.addConstraint(a.atMost(b));
    builder.addConstraint(b.atMost(c));
    builder.addConstraint(c.atMost(a));
    Graph<Bound, Implication> graph = ConflictGraph.of(builder.build()).implicationGraph();
    assertEquals(
        Set.of(
            Set.of(atLeast(a, 1), atLeast(b, 1), atLeast(c, 1)),
            Set.of(atMost(a, 0), atMost(b, 0), atMost(c, 0))),
        Set.copyOf(new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()));
    assertTrue(graph.containsEdge(new Implication(atMost(b, 0), atMost(a, 0))));
    assertFalse(graph.containsEdge(atLeast(b, 1), atLeast(a, 1)));
    assertNull(graph.getEdge(atLeast(a, 1), atLeast(b, 2)));
    assertThrows(IllegalArgumentException.class, () -> graph.outgoingEdgesOf(atLeast(b, 2)));
    assertThrows(UnsupportedOperationException.class, () -> graph.removeVertex(atLeast(a, 1)));
  }

  @Test
  void aHugeCliqueCostsOnlyTheEdgesThatAreAskedFor() {
    Variable[] many = builder.addBinaries("x", 50_000);
    builder.addConstraint(Expression.sum(many).atMost(1));
    Graph<Bound, Implication> graph = ConflictGraph.of(builder.build()).implicationGraph();
    assertEquals(many.length - 1, graph.outDegreeOf(atLeast(many[7], 1)));
    assertEquals(many.length - 1, graph.inDegreeOf(atMost(many[7], 0)));
  }
}
