package org.parabb.parallel.balance;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.tree.node.Node;

/** One worker's private queue while it is being dealt, and the load predicted for it. */
public final class Hand {
  private final List<Node> nodes = new ArrayList<>();
  private final DoubleArrayList loads = new DoubleArrayList();
  private double load;

  /** Creates an empty hand for a worker that has {@code heldLoad} ticks of work under way. */
  Hand(double heldLoad) {
    load = heldLoad;
  }

  /** Returns the nodes, in the order of dealing. */
  public List<Node> nodes() {
    return nodes;
  }

  double load() {
    return load;
  }

  double loadOf(int index) {
    return loads.getDouble(index);
  }

  void add(Node node, double nodeLoad) {
    nodes.add(node);
    loads.add(nodeLoad);
    load += nodeLoad;
  }

  void pass(int index, Hand receiver) {
    double nodeLoad = loads.removeDouble(index);
    load -= nodeLoad;
    receiver.add(nodes.remove(index), nodeLoad);
  }

  /** Returns the first hand with the least load. */
  static Hand lightest(List<Hand> hands) {
    Hand lightest = hands.get(0);
    for (Hand hand : hands) {
      lightest = hand.load < lightest.load ? hand : lightest;
    }
    return lightest;
  }

  static double meanLoad(List<Hand> hands) {
    double sum = 0;
    for (Hand hand : hands) {
      sum += hand.load;
    }
    return sum / hands.size();
  }
}
