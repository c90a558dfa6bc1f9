package org.parabb.tree.branch;

import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.BranchingView.Trial;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.NodePropagator;
import org.parabb.tree.replica.Relaxation;

/**
 * Measures a child by trying it: propagates its decision and runs a few dual simplex iterations
 * from the node's tableau. A trial can pause; the domain then keeps the decision until it goes on.
 */
public final class StrongBranching {
  private static final int NO_TRIAL = -1;

  private final Domain domain;
  private final NodePropagator propagator;
  private final Relaxation relaxation;
  private final NodeLp node;
  private final Incumbent incumbent;
  private final Pseudocosts pseudocosts;
  private final Audit audit;

  /** The side that the trial under way has raised, and the length of the trail before it. */
  private int side = NO_TRIAL;

  private int trailSize;

  /** Takes a worker's parts. */
  public StrongBranching(
      Domain domain,
      NodePropagator propagator,
      Relaxation relaxation,
      NodeLp node,
      Incumbent incumbent,
      Pseudocosts pseudocosts,
      Audit audit) {
    this.domain = domain;
    this.propagator = propagator;
    this.relaxation = relaxation;
    this.node = node;
    this.incumbent = incumbent;
    this.pseudocosts = pseudocosts;
    this.audit = audit;
  }

  /** Tries a child, or goes on with its paused trial. That of another child is given up. */
  Trial measure(Candidate.Child child, int iterationLimit) {
    if (side != child.side) {
      begin(child);
    }
    LpStatus status =
        domain.isInfeasible() ? LpStatus.INFEASIBLE : relaxation.solve(iterationLimit);
    if (status == LpStatus.PAUSED) {
      return Trial.PAUSED;
    }
    LpSolution solution = relaxation.solution();
    audit.checkLp(status, solution, "strong branching");
    if (status == LpStatus.OPTIMAL || status == LpStatus.ITERATION_LIMIT) {
      record(child, status, solution);
    }
    child.triedIterations = iterationLimit;
    child.pruned = status.isPruned() || child.bound >= incumbent.cutOff();
    if (status == LpStatus.CUT_OFF) {
      pseudocosts.observeGain(child.side, child.distance, solution.objective() - node.objective());
    }
    pseudocosts.observeOutcome(child.side, child.pruned);
    returnToNode();
    return child.pruned ? Trial.PRUNED : Trial.MEASURED;
  }

  /** Takes back the decision of the trial under way, if there is one. */
  void returnToNode() {
    if (side != NO_TRIAL) {
      domain.backtrack(trailSize);
      side = NO_TRIAL;
    }
  }

  private void begin(Candidate.Child child) {
    returnToNode();
    side = child.side;
    trailSize = domain.trail().size();
    domain.decide(child.side, child.decision);
    if (propagator.propagate()) {
      pseudocosts.observeInferences(child.side, domain.trail().size() - trailSize - 1);
      node.returnToBasis();
    }
  }

  private void record(Candidate.Child child, LpStatus status, LpSolution solution) {
    child.gain = Math.max(0, solution.objective() - node.objective());
    child.bound = solution.bound();
    child.measured = true;
    pseudocosts.observeGain(child.side, child.distance, child.gain);
    if (status == LpStatus.OPTIMAL && isIntegral(solution.values())) {
      incumbent.submit(solution.values(), "strong branching");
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
