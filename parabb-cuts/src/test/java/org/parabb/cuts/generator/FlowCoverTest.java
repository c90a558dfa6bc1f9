package org.parabb.cuts.generator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class FlowCoverTest {
  private static final int ARCS = 6;
  private static final int TRIALS = 1500;

  private final double[] capacities = new double[ARCS];
  private final double[] directions = new double[ARCS];

  /** The value of its binary that closes each arc. */
  private final int[] closing = new int[ARCS];

  @Test
  void holdsAtEveryVertexOfTheNode() {
    int found = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      RandomStream random = new RandomStream(seed);
      RandomProblem problem = arcs(random);
      double[] balance = new double[2 * ARCS];
      System.arraycopy(directions, 0, balance, ARCS, ARCS);
      double limit = random.nextInt(15);
      problem.row(-RandomProblem.INFINITY, balance, limit);

      LpVariables variables = new LpVariables(Snapshots.of(problem.build()), new WorkCounter());
      LinearForm cut = Snapshots.form(new double[2 * ARCS], 0);
      if (new FlowCover().separate(variables, Snapshots.form(balance, limit), 1, cut)) {
        found++;
        for (int balancing = -1; balancing < ARCS; balancing++) {
          double worst = worst(cut, 0, balancing, limit, cut.constant());
          assertTrue(worst <= 1e-9, "seed " + seed + ": a vertex exceeds the cut by " + worst);
        }
      }
    }
    assertTrue(found >= TRIALS / 10, "only " + found + " nodes gave a cut");
  }

  private RandomProblem arcs(RandomStream random) {
    RandomProblem problem = new RandomProblem(2 * ARCS, random);
    for (int arc = 0; arc < ARCS; arc++) {
      capacities[arc] = 1 + random.nextInt(15);
      directions[arc] = random.nextInt(3) == 0 ? -1 : 1;
      closing[arc] = random.nextInt(4) == 0 ? 1 : 0;
      int opening = 1 - 2 * closing[arc];
      problem.column(arc, opening * (1 + random.nextInt(12)), 0, 1, true);
      double cost = directions[arc] > 0 ? -1 - random.nextInt(5) : random.nextInt(4);
      problem.column(ARCS + arc, cost, 0, capacities[arc], false);
      double[] link = new double[2 * ARCS];
      link[arc] = -opening * capacities[arc];
      link[ARCS + arc] = 1;
      problem.atMost(link, closing[arc] * capacities[arc], random);
    }
    return problem;
  }

  /** At a vertex every arc is closed, empty or full, but for one that may balance the node. */
  private double worst(LinearForm cut, int arc, int balancing, double room, double excess) {
    if (arc == ARCS) {
      if (balancing < 0) {
        return room >= 0 ? excess : Double.NEGATIVE_INFINITY;
      }
      double flow = room * directions[balancing];
      return flow >= 0 && flow <= capacities[balancing]
          ? excess + part(cut, balancing, true, flow)
          : Double.NEGATIVE_INFINITY;
    }
    if (arc == balancing) {
      return worst(cut, arc + 1, balancing, room, excess);
    }
    double worst = Double.NEGATIVE_INFINITY;
    for (int state = 0; state < 3; state++) {
      double flow = state == 2 ? capacities[arc] : 0;
      double next = excess + part(cut, arc, state > 0, flow);
      worst = Math.max(worst, worst(cut, arc + 1, balancing, room - directions[arc] * flow, next));
    }
    return worst;
  }

  private double part(LinearForm cut, int arc, boolean open, double flow) {
    int binary = open ? 1 - closing[arc] : closing[arc];
    return cut.coefficient(arc) * binary + cut.coefficient(ARCS + arc) * flow;
  }
}
