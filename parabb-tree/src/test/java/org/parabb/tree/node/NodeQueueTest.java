package org.parabb.tree.node;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.lp.simplex.Basis;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class NodeQueueTest {
  @Test
  void sizeAndBoundFollowAnySequenceOfChangesAndNoNodeIsLost() {
    RandomStream random = new RandomStream(0);
    NodeQueue queue = new NodeQueue();
    List<Node> expected = new ArrayList<>();
    for (int step = 0; step < 20_000; step++) {
      int action = random.nextInt(500);
      if (action == 0) {
        double cutOff = random.nextInt(60);
        queue.prune(cutOff);
        expected.removeIf(node -> node.bound() >= cutOff);
      } else if (action == 1) {
        List<Node> drained = new ArrayList<>();
        queue.drainTo(drained);
        drained.forEach(node -> assertTrue(expected.remove(node)));
        assertEquals(List.of(), expected);
      } else if (action < 200 && !queue.isEmpty()) {
        assertTrue(expected.remove(queue.take()));
      } else {
        int bound = random.nextInt(50);
        Node node = node(step, bound, bound + random.nextInt(50));
        queue.add(node);
        expected.add(node);
      }
      assertEquals(expected.size(), queue.size());
      assertEquals(
          expected.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY),
          queue.bound());
    }
  }

  @Test
  void nodesLeaveInOrderWhereBoundAndEstimateAgree() {
    int[] bounds = new int[200];
    Arrays.setAll(bounds, index -> index);
    new RandomStream(0).shuffle(bounds, bounds.length);
    NodeQueue queue = new NodeQueue();
    for (int bound : bounds) {
      queue.add(node(0, bound, bound));
    }
    for (int bound = 0; bound < bounds.length; bound++) {
      assertEquals(bound, queue.take().bound());
    }
  }

  @Test
  void theBestBoundIsTakenWithinTenPicksHoweverPoorItsEstimate() {
    NodeQueue queue = new NodeQueue();
    queue.add(node(0, 0, 1000));
    for (int depth = 1; depth <= 50; depth++) {
      queue.add(node(depth, 1, 1));
    }
    for (int pick = 0; pick < 10; pick++) {
      queue.take();
    }
    assertEquals(1, queue.bound());
  }

  private static Node node(int depth, double bound, double estimate) {
    return new Node(Path.ROOT, depth, bound, estimate, null, bound, 0, 0);
  }

  @Test
  void onlyTheFrontKeepsItsBasesAndNoNodeMoves() {
    ModelBuilder builder = Model.builder();
    builder.addBinaries("x", 1);
    Problem problem = Problems.minimising(builder.build());
    WorkCounter work = new WorkCounter();
    Basis basis = new Simplex(problem, Scaling.of(problem, work), work, 0).basis();
    NodeQueue queue = new NodeQueue();
    for (int bound = 0; bound < 100; bound++) {
      queue.add(new Node(Path.ROOT, 0, bound, bound, basis, bound, 0, 0));
    }
    queue.dropBases(10);
    for (int bound = 0; bound < 100; bound++) {
      Node node = queue.take();
      assertEquals(bound, node.bound());
      assertEquals(bound < 10, node.basis() != null);
    }
  }
}
