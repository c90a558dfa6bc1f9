package org.parabb.tree.branch;

import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.tree.BranchingView.Trial;
import org.parabb.tree.replica.NodeLp;

/**
 * One worker's share of the strong branching at the root, where there is one node for many workers
 * and each trial is dear. All rank the candidates alike and take turns down the list. What they
 * measure reaches the worker that branches as pseudocosts, and what they prune as global bounds.
 */
public final class RootTrials {
  private static final double FRACTIONALITY_WEIGHT = 1e-3;

  private final NodeLp node;
  private final Pseudocosts pseudocosts;
  private final StrongBranching strongBranching;
  private final List<Candidate.Child> children = new ArrayList<>();
  private final EntryList exclusions = new EntryList();
  private int next;

  /** Creates the trials of one worker, with none to make yet. */
  public RootTrials(NodeLp node, Pseudocosts pseudocosts, StrongBranching strongBranching) {
    this.node = node;
    this.pseudocosts = pseudocosts;
    this.strongBranching = strongBranching;
  }

  /** Chooses this lane's share of the best candidates of the root's remembered solution. */
  public void choose(int candidateCount, int lane, int lanes) {
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < node.fractional().size(); k++) {
      int column = node.fractional().getInt(k);
      Candidate candidate = new Candidate();
      candidate.reset(column, node.splitValue(column), pseudocosts);
      candidates.add(candidate);
    }
    candidates.sort((first, second) -> Double.compare(promise(second), promise(first)));
    for (int rank = lane; rank < Math.min(candidateCount, candidates.size()); rank += lanes) {
      children.add(candidates.get(rank).down());
      children.add(candidates.get(rank).up());
    }
  }

  /** Goes on with the trials until the budget ends, and returns whether all are made. */
  public boolean run(int iterationLimit) {
    for (; next < children.size(); next++) {
      Candidate.Child child = children.get(next);
      Trial result = strongBranching.measure(child, iterationLimit);
      if (result == Trial.PAUSED) {
        return false;
      }
      if (result == Trial.PRUNED) {
        exclusions.add(Sides.opposite(child.side()), 1 - child.decision());
      }
    }
    return true;
  }

  /** Returns the bounds that exclude the pruned children. */
  public EntryList exclusions() {
    return exclusions;
  }

  /** Before any observation all scores are equal, and the most fractional column goes first. */
  private double promise(Candidate candidate) {
    return candidate.score(pseudocosts)
        + FRACTIONALITY_WEIGHT * candidate.down().distance() * candidate.up().distance();
  }
}
