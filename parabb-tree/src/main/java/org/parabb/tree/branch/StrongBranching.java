package org.parabb.tree.branch;

import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;

/**
 * Measures a child by trying it: propagates its decision and runs a few dual simplex iterations
 * from the node's tableau. A trial can pause; the domain then keeps the decision until it goes on.
 */
final class StrongBranching {
  /** What a trial showed. */
  enum Result {
    MEASURED,
    PRUNED,
    PAUSED
  }

  private static final int NO_TRIAL = -1;

  private final Replica replica;
  private final NodeLp node;
  private final Pseudocosts pseudocosts;

  /** The length of the trail at the node, while a trial is under way. */
  private int trailSize = NO_TRIAL;

  StrongBranching(Replica replica, NodeLp node, Pseudocosts pseudocosts) {
    this.replica = replica;
    this.node = node;
    this.pseudocosts = pseudocosts;
  }

  /** Tries a child, or goes on with its paused trial. */
  Result measure(Candidate.Child child, int iterationLimit) {
    Domain domain = replica.domain();
    if (trailSize == NO_TRIAL) {
      trailSize = domain.trail().size();
      domain.decide(child.side, child.decision);
      if (replica.propagate()) {
        pseudocosts.observeInferences(child.side, domain.trail().size() - trailSize - 1);
        node.returnToBasis();
      }
    }
    LpStatus status =
        domain.isInfeasible() ? LpStatus.INFEASIBLE : replica.relaxation().solve(iterationLimit);
    if (status == LpStatus.PAUSED) {
      return Result.PAUSED;
    }
    replica.audit().checkLp(status, replica.relaxation().solution(), "strong branching");
    if (status == LpStatus.OPTIMAL || status == LpStatus.ITERATION_LIMIT) {
      record(child, status);
    }
    boolean pruned = status.isPruned() || child.bound >= replica.incumbent().cutOff();
    if (status == LpStatus.CUT_OFF) {
      double gain = replica.relaxation().solution().objective() - node.objective();
      pseudocosts.observeGain(child.side, child.distance, gain);
    }
    pseudocosts.observeOutcome(child.side, pruned);
    domain.backtrack(trailSize);
    trailSize = NO_TRIAL;
    return pruned ? Result.PRUNED : Result.MEASURED;
  }

  private void record(Candidate.Child child, LpStatus status) {
    LpSolution solution = replica.relaxation().solution();
    child.gain = Math.max(0, solution.objective() - node.objective());
    child.bound = solution.bound();
    child.measured = true;
    pseudocosts.observeGain(child.side, child.distance, child.gain);
    if (status == LpStatus.OPTIMAL && isIntegral(solution.values())) {
      replica.incumbent().submit(solution.values(), "strong branching");
    }
  }

  private boolean isIntegral(double[] values) {
    for (int column : node.integerColumns()) {
      if (!Tolerances.isIntegral(values[column])) {
        return false;
      }
    }
    return true;
  }
}
