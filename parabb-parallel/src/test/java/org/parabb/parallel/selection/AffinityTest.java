package org.parabb.parallel.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.tree.node.Lineage;
import org.parabb.tree.node.Node;
import org.parabb.tree.node.Path;

class AffinityTest {
  private static Node madeBy(int worker) {
    return new Node(Path.ROOT, 0, 0, 0, null, 0, 0, Lineage.ofWorker(worker));
  }

  private static List<Node> hand(Node... nodes) {
    return new ArrayList<>(List.of(nodes));
  }

  @Test
  void nodesReturnToTheirMakersAndEachHandKeepsItsSize() {
    Node first = madeBy(4);
    Node second = madeBy(5);
    Node third = madeBy(6);
    Node stray = madeBy(9);
    List<List<Node>> hands = List.of(hand(second, stray), hand(third), hand(first));

    Affinity.reunite(new int[] {4, 5, 6}, hands);

    assertEquals(List.of(List.of(first, stray), List.of(second), List.of(third)), hands);
  }
}
