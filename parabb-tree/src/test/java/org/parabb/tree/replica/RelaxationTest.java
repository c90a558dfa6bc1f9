package org.parabb.tree.replica;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.Basis;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.tree.Replicas;

/** Which bounds reach an LP that maximises two flows, the first of which a binary opens. */
class RelaxationTest {
  private static final int OPEN = 0;
  private static final int FLOW = 1;
  private static final int OTHER_FLOW = 2;

  private final Replica replica = Replicas.of(problem());
  private final Domain domain = replica.domain();
  private final Relaxation relaxation = replica.relaxation();

  @Test
  void onlyTheBoundsOfIntegersReachTheLpUntilTheBacktrack() {
    assertEquals(-20, solve(), 1e-9);
    Basis root = relaxation.remember(0);
    domain.assume(Sides.upper(OTHER_FLOW), 0);
    assertEquals(-20, solve(), 1e-9);
    domain.assume(Sides.upper(OPEN), 0);
    assertEquals(-10, solve(), 1e-9);
    domain.backtrack(0);
    relaxation.returnTo(root, 0);
    assertEquals(-20, solve(), 1e-9);
  }

  @Test
  void anotherMethodGetsTheBoundsThatTheSimplexHas() {
    domain.decide(Sides.upper(OPEN), 0);
    domain.assume(Sides.upper(OTHER_FLOW), -4);
    assertTrue(replica.propagator().propagate());
    assertArrayEquals(new double[] {0, 10, 10}, relaxation.asProblem().upper(), 0);
    assertEquals(-10, solve(), 1e-9);
  }

  private double solve() {
    assertEquals(LpStatus.OPTIMAL, relaxation.solve(Integer.MAX_VALUE));
    return relaxation.solution().objective();
  }

  private static Problem problem() {
    ModelBuilder builder = Model.builder();
    builder.addIntegerColumn("open", 0, 1);
    builder.setCost(builder.addColumn("flow", 0, 10), -1);
    builder.setCost(builder.addColumn("other", 0, 10), -1);
    int capacity = builder.addRow("capacity", Double.NEGATIVE_INFINITY, 0);
    builder.addCoefficient(capacity, OPEN, -10);
    builder.addCoefficient(capacity, FLOW, 1);
    return Problems.minimising(builder.build());
  }
}
