package org.parabb.cuts.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.cuts.engine.SeparatorContract;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;

class CutSetSeparatorTest extends SeparatorContract {
  private static final int NODES = 4;
  private static final int[][] ARCS = {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}};

  @Override
  protected IndexedSeparator separator() {
    return new CutSetSeparator();
  }

  @Override
  protected List<Function<RandomStream, Problem>> generators() {
    return List.of(
        random -> design(1, false, random),
        random -> design(2, false, random),
        random -> design(4, true, random),
        RandomProblem::fixedCharge,
        RandomProblem::generalInteger);
  }

  @Override
  protected int problemCount() {
    return 200;
  }

  @Test
  void aRowThatSumsCommoditiesIsNoNodeAndHasATotal() {
    int commodities = 4;
    FlowNetwork network = new FlowNetwork(design(commodities, true, new RandomStream(1)));
    int firstSum = commodities * NODES;
    assertTrue(network.isNode(firstSum - 1));
    assertFalse(network.isNode(firstSum));
    assertEquals((1 + commodities) * ARCS.length, network.total(firstSum));
  }

  @Test
  void roundsTheCapacityIntoASetOfNodes() {
    // Two arcs of capacity 10 feed two nodes, which are joined both ways and demand 6 each.
    // The LP buys 1.2 units of the first. Without a second unit, the other arc must carry 2.
    RandomProblem problem = new RandomProblem(6, new RandomStream(0));
    for (int column = 0; column < 6; column++) {
      problem.column(column, column < 2 ? 10 + column : 0, 0, 50, column < 2);
    }
    problem.row(6, new double[] {0, 0, 1, 0, -1, 1}, 6);
    problem.row(6, new double[] {0, 0, 0, 1, 1, -1}, 6);
    problem.row(-RandomProblem.INFINITY, new double[] {-10, 0, 1, 0, 0, 0}, 0);
    problem.row(-RandomProblem.INFINITY, new double[] {0, -10, 0, 1, 0, 0}, 0);
    assertTrue(
        rootCuts(problem.build()).stream()
            .anyMatch(
                cut ->
                    Arrays.equals(cut.indices(), new int[] {0, 3})
                        && Math.abs(cut.values()[0] / cut.values()[1] - 2) < 1e-12
                        && Math.abs(cut.upper() / cut.values()[1] - 4) < 1e-12));
  }

  @Test
  void soonReachesItsBoundOnASteinerTree() {
    // One corner of a grid sends a unit to each node of the diagonal, over arcs that could carry it
    // all.
    int width = 9;
    int nodes = width * width;
    RandomStream random = new RandomStream(0);
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      for (int other = 0; other < node; other++) {
        if (node / width - other / width + Math.abs(node % width - other % width) == 1) {
          int cost = 10 + random.nextInt(90);
          links.add(new Link(node, other, cost));
          links.add(new Link(other, node, cost));
        }
      }
    }
    Problem problem = steinerTree(nodes, links);
    double bound = rootBound(problem, 7);
    assertTrue(bound > 10 * rootBound(problem, 0));
    // Contraction alone takes twelve rounds.
    assertEquals(rootBound(problem, 30), bound, 1e-6);
  }

  private record Link(int tail, int head, int cost) {}

  private static Problem steinerTree(int nodes, List<Link> links) {
    int arcs = links.size();
    RandomProblem problem = new RandomProblem(2 * arcs, new RandomStream(0));
    double[][] balances = new double[nodes][2 * arcs];
    for (int arc = 0; arc < arcs; arc++) {
      problem.column(arc, links.get(arc).cost(), 0, 1, true);
      problem.column(arcs + arc, 0, 0, nodes, false);
      balances[links.get(arc).tail()][arcs + arc] = -1;
      balances[links.get(arc).head()][arcs + arc] = 1;
      double[] capacity = new double[2 * arcs];
      capacity[arc] = -nodes;
      capacity[arcs + arc] = 1;
      problem.row(-RandomProblem.INFINITY, capacity, 0);
    }
    for (int node = 0; node < nodes; node++) {
      double demand = node == 0 ? -(nodes - 1) / 10 : node % 10 == 0 ? 1 : 0;
      problem.row(demand, balances[node], demand);
    }
    return problem.build();
  }

  /** The columns are the arcs' units of capacity, each commodity's flows, and their totals. */
  private static Problem design(int commodities, boolean hasTotals, RandomStream random) {
    int count = (1 + commodities + (hasTotals ? 1 : 0)) * ARCS.length;
    RandomProblem problem = new RandomProblem(count, random);
    for (int column = 0; column < count; column++) {
      if (column < ARCS.length) {
        problem.column(column, 10 + random.nextInt(30), 0, 1 + random.nextInt(2), true);
      } else {
        problem.column(column, random.nextInt(3), 0, RandomProblem.INFINITY, false);
      }
    }
    for (int commodity = 1; commodity <= commodities; commodity++) {
      addBalances(problem, count, commodity * ARCS.length, random);
    }
    for (int arc = 0; arc < ARCS.length; arc++) {
      double[] load = new double[count];
      for (int commodity = 1; commodity <= commodities; commodity++) {
        load[commodity * ARCS.length + arc] = 1;
      }
      if (hasTotals) {
        int total = count - ARCS.length + arc;
        load[total] = -1;
        problem.row(0, load, 0);
        load = new double[count];
        load[total] = 1;
      }
      load[arc] = -commodities * (4 + 0.5 * random.nextInt(20));
      problem.atMost(load, 0, random);
    }
    return problem.build();
  }

  /** Node zero supplies the others. Each row has a scale and a sign of its own. */
  private static void addBalances(
      RandomProblem problem, int count, int firstFlow, RandomStream random) {
    int supply = 0;
    for (int node = NODES - 1; node >= 0; node--) {
      int demand = node == 0 ? -supply : random.nextInt(5);
      supply += demand;
      double scale = (random.nextBoolean() ? 0.5 : -1) * (1 + random.nextInt(3));
      double[] balance = new double[count];
      for (int arc = 0; arc < ARCS.length; arc++) {
        balance[firstFlow + arc] = ARCS[arc][1] == node ? scale : ARCS[arc][0] == node ? -scale : 0;
      }
      problem.row(scale * demand, balance, scale * demand);
    }
  }
}
