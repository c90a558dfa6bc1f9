package org.parabb.tree.worker;

import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.node.Node;
import org.parabb.tree.replica.Solution;

/**
 * What one worker did in one round. Immutable.
 *
 * @param openNodes the nodes that it hands back: new ones, and those that it did not get to
 * @param held the nodes that it keeps
 * @param incumbent the best solution that it knows of
 * @param pseudocosts its new observations
 * @param effort what it spent
 * @param queuePicks how many nodes it took from its private queue
 * @param rootBound the bound of the root's first LP, which no cut-off has had a part in
 * @param unresolvedBound the least bound of a node that numerical trouble left neither solved nor
 *     split, or infinity
 * @param unbounded whether the root's LP is unbounded
 */
public record Report(
    ImmutableList<Node> openNodes,
    Held held,
    @Nullable Solution incumbent,
    Pseudocosts.Update pseudocosts,
    Effort effort,
    int queuePicks,
    double rootBound,
    double unresolvedBound,
    boolean unbounded) {

  /**
   * The nodes of a paused dive.
   *
   * @param count how many there are
   * @param bound their least bound, or infinity
   */
  public record Held(int count, double bound) {}
}
