package org.parabb.parallel.selection;

import java.util.Arrays;
import java.util.List;
import org.parabb.tree.node.Lineage;
import org.parabb.tree.node.Node;

/**
 * Swaps dealt nodes between workers, so that more of them return to the worker that made them. Its
 * conflicts, cuts and tableau belong to that part of the tree. A swap keeps each worker's count,
 * and is between nodes of about the same rank in their hands, so that the best stay spread.
 */
final class Affinity {
  private static final int NONE = -1;
  private static final int LARGEST_CHANGE_OF_RANK = 2;

  private final int[] placeOfWorker = new int[Lineage.WORKERS];
  private final List<List<Node>> hands;

  private Affinity(int[] workerIds, List<List<Node>> hands) {
    this.hands = hands;
    Arrays.fill(placeOfWorker, NONE);
    for (int place = 0; place < workerIds.length; place++) {
      placeOfWorker[workerIds[place] % Lineage.WORKERS] = place;
    }
  }

  /** Rearranges the hands of the workers with some ids. */
  static void reunite(int[] workerIds, List<List<Node>> hands) {
    Affinity affinity = new Affinity(workerIds, hands);
    for (int place = 0; place < hands.size(); place++) {
      for (int rank = 0; rank < hands.get(place).size(); rank++) {
        affinity.sendHome(place, rank);
      }
    }
  }

  /** Each swap brings one node home for good, and another stranger to this slot. */
  private void sendHome(int place, int rank) {
    List<Node> hand = hands.get(place);
    while (true) {
      int home = homeOf(hand.get(rank));
      int slot = home == NONE || home == place ? NONE : strangerNear(home, rank);
      if (slot == NONE) {
        return;
      }
      hand.set(rank, hands.get(home).set(slot, hand.get(rank)));
    }
  }

  private int strangerNear(int place, int rank) {
    List<Node> hand = hands.get(place);
    int end = Math.min(hand.size(), rank + LARGEST_CHANGE_OF_RANK + 1);
    for (int slot = Math.max(0, rank - LARGEST_CHANGE_OF_RANK); slot < end; slot++) {
      if (homeOf(hand.get(slot)) != place) {
        return slot;
      }
    }
    return NONE;
  }

  private int homeOf(Node node) {
    return placeOfWorker[Lineage.worker(node.lineage())];
  }
}
