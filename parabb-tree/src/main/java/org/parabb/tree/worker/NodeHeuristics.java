package org.parabb.tree.worker;

import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.heuristics.Locks;
import org.parabb.heuristics.builtin.CoefficientDiving;
import org.parabb.heuristics.builtin.SimpleRounding;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;

/** Runs the heuristics at a node, one after another, and restores the node after each. */
final class NodeHeuristics implements HeuristicContext {
  private final Replica replica;
  private final NodeLp node;
  private final ImmutableList<Heuristic> heuristics =
      Lists.immutable.of(new SimpleRounding(), new CoefficientDiving());
  private int running;
  private boolean paused;
  private int trailSize;

  NodeHeuristics(Replica replica, NodeLp node) {
    this.replica = replica;
    this.node = node;
  }

  /** Runs or goes on, and returns whether all heuristics have finished. */
  boolean run() {
    for (; running < heuristics.size(); running++) {
      Heuristic heuristic = heuristics.get(running);
      if (!paused) {
        trailSize = domain().trail().size();
        node.returnToBasis();
      }
      paused = (paused ? heuristic.resume(this) : heuristic.run(this)) == Heuristic.Outcome.PAUSED;
      if (paused) {
        return false;
      }
      domain().backtrack(trailSize);
    }
    running = 0;
    return true;
  }

  @Override
  public Problem problem() {
    return replica.problem();
  }

  @Override
  public Locks locks() {
    return replica.shared().locks();
  }

  @Override
  public double[] nodeValues() {
    return node.values();
  }

  @Override
  public Domain domain() {
    return replica.domain();
  }

  @Override
  public LpStatus solveLp(int iterationLimit) {
    return replica.relaxation().solve(iterationLimit);
  }

  @Override
  public LpSolution lpSolution() {
    return replica.relaxation().solution();
  }

  @Override
  public boolean submit(double[] point) {
    return replica.incumbent().submit(point, heuristics.get(running).name());
  }

  @Override
  public WorkCounter work() {
    return replica.work();
  }
}
