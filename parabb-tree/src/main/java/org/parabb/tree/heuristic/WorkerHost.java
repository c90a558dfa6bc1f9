package org.parabb.tree.heuristic;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.HeuristicHost;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.NodePropagator;
import org.parabb.tree.replica.Relaxation;

/**
 * Lends heuristics a worker's own LP and propagation, so that it learns from their failures too.
 */
public final class WorkerHost implements HeuristicHost {
  private final Relaxation relaxation;
  private final NodeLp node;
  private final Incumbent incumbent;
  private final Pseudocosts pseudocosts;
  private final NodePropagator propagator;

  /** Takes a worker's parts. */
  public WorkerHost(
      Relaxation relaxation,
      NodeLp node,
      Incumbent incumbent,
      Pseudocosts pseudocosts,
      NodePropagator propagator) {
    this.relaxation = relaxation;
    this.node = node;
    this.incumbent = incumbent;
    this.pseudocosts = pseudocosts;
    this.propagator = propagator;
  }

  @Override
  public int depth() {
    return node.depth();
  }

  @Override
  public double[] nodeValues() {
    return node.values();
  }

  @Override
  public double pseudocost(int side) {
    return pseudocosts.expectedGain(side, 1);
  }

  @Override
  public boolean propagate() {
    return propagator.propagate();
  }

  @Override
  public void returnToNodeBasis() {
    node.returnToBasis();
  }

  @Override
  public LpStatus solveLp() {
    return relaxation.solve(Integer.MAX_VALUE);
  }

  @Override
  public double[] lpValues() {
    return relaxation.solution().values();
  }

  @Override
  public void setLpObjective(double @Nullable [] cost) {
    relaxation.setObjective(cost);
  }

  @Override
  public double @Nullable [] incumbent() {
    return incumbent.values();
  }

  @Override
  public double @Nullable [] originalIncumbent() {
    return incumbent.originalValues();
  }

  @Override
  public double cutOff() {
    return incumbent.cutOff();
  }

  @Override
  public boolean submit(double[] point, String finder) {
    return incumbent.submit(point, finder);
  }

  @Override
  public boolean submitForModel(double[] values, String finder) {
    return incumbent.submitForModel(values, finder);
  }
}
