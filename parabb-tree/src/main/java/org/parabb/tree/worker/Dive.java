package org.parabb.tree.worker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.node.Node;
import org.parabb.tree.node.NodeQueue;
import org.parabb.tree.replica.Incumbent;

/**
 * A worker's choice of its next node. From a node of its private queue it plunges depth first, with
 * backtracking, since a neighbour is the cheapest node to move to. It leaves a sibling to the queue
 * if its bound is poor, and all of them once the plunge has grown long.
 */
final class Dive {

  /** With no incumbent, a round for the bound takes the gap to be a tenth of the bound. */
  private static final int BOUND_PER_ASSUMED_GAP = 10;

  private final Incumbent incumbent;
  private final NodeQueue queue = new NodeQueue();
  private final List<Node> siblings = new ArrayList<>();
  private @Nullable Node child;
  private double globalBound = Double.NEGATIVE_INFINITY;
  private int plungeLimit;
  private double siblingShare;
  private double childShare;
  private int plungeNodes;
  private int queuePicks;

  Dive(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  void beginTurn(Assignment assignment) {
    for (int k = 0; k < assignment.nodes().size(); k++) {
      queue.add(assignment.nodes().get(k));
    }
    globalBound = assignment.broadcast().bound();
    plungeLimit = assignment.tuning().plungeNodes();
    siblingShare = assignment.tuning().siblingShare();
    childShare = assignment.tuning().childShare();
    queue.takeByBound(isForBound());
    queuePicks = 0;
  }

  void postpone(Node node) {
    queue.add(node);
  }

  void descend(Node first, Node second) {
    child = first;
    siblings.add(second);
  }

  /** Returns the next node that is not cut off, or null if the worker has none. */
  @Nullable Node next() {
    Node node = child;
    child = null;
    plungeNodes++;
    if (node != null && isOpen(node)) {
      if (isWithin(childShare, node)) {
        return node;
      }
      queue.add(node);
    }
    while (!siblings.isEmpty()) {
      node = siblings.remove(siblings.size() - 1);
      if (isOpen(node)) {
        if (plungeNodes < plungeLimit && isWithin(siblingShare, node)) {
          return node;
        }
        queue.add(node);
      }
    }
    plungeNodes = 0;
    while (!queue.isEmpty()) {
      node = queue.take();
      queuePicks++;
      if (isOpen(node)) {
        return node;
      }
    }
    return null;
  }

  /** Returns whether the node last given out began a plunge. */
  boolean isAtStart() {
    return plungeNodes == 0;
  }

  int queuePicks() {
    return queuePicks;
  }

  /** Hands back the private queue, and the siblings and the next child too if asked. */
  void release(boolean withSiblings, boolean withChild, List<Node> target) {
    if (withChild && child != null) {
      target.add(child);
      child = null;
    }
    queue.drainTo(target);
    if (withSiblings) {
      target.addAll(siblings);
      siblings.clear();
    }
  }

  /** Returns the number of nodes that the plunge holds. */
  int size() {
    return siblings.size() + (child == null ? 0 : 1);
  }

  /** Returns their least bound, or infinity. */
  double bound() {
    double bound = child == null ? Double.POSITIVE_INFINITY : child.bound();
    for (Node sibling : siblings) {
      bound = Math.min(bound, sibling.bound());
    }
    return bound;
  }

  private boolean isForBound() {
    return childShare < Double.POSITIVE_INFINITY;
  }

  private boolean isOpen(Node node) {
    return node.bound() < incumbent.cutOff();
  }

  /** Returns whether a node's bound is within a share of the gap from the global one. */
  private boolean isWithin(double share, Node node) {

    double cutOff = incumbent.cutOff();
    double gap =
        isForBound() && cutOff == Double.POSITIVE_INFINITY
            ? Math.abs(globalBound) / BOUND_PER_ASSUMED_GAP
            : cutOff - globalBound;
    return !(node.bound() - globalBound > share * gap);
  }
}
