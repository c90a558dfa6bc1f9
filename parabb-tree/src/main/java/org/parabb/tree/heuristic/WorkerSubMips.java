package org.parabb.tree.heuristic;

import java.util.List;
import java.util.function.Consumer;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.engine.SubMipHost;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.replica.CutOffRule;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;

/** Starts a worker's sub-MIPs, each with the node's tight cuts and the worker's pseudocosts. */
public final class WorkerSubMips implements SubMipHost {
  private final SubMipSolver solver;
  private final NodeLp node;
  private final Incumbent incumbent;
  private final CutOffRule cutOffRule;
  private final Pseudocosts pseudocosts;
  private final RandomStream random;
  private final WorkCounter work;

  /** Takes a worker's parts. */
  public WorkerSubMips(
      SubMipSolver solver,
      NodeLp node,
      Incumbent incumbent,
      CutOffRule cutOffRule,
      Pseudocosts pseudocosts,
      RandomStream random,
      WorkCounter work) {
    this.solver = solver;
    this.node = node;
    this.incumbent = incumbent;
    this.cutOffRule = cutOffRule;
    this.pseudocosts = pseudocosts;
    this.random = random;
    this.work = work;
  }

  @Override
  public SubMip start(
      Problem neighbourhood, long nodeLimit, boolean hasRelaxation, Consumer<double[]> finds) {
    return search(neighbourhood, incumbent.objective(), nodeLimit, hasRelaxation, finds);
  }

  @Override
  public double plateauCutOff(double plateau) {
    return cutOffRule.cutOff(cutOffRule.aspiration(plateau));
  }

  @Override
  public SubMip startOnPlateau(
      Problem neighbourhood, double plateau, boolean hasRelaxation, Consumer<double[]> finds) {
    return search(
        neighbourhood, cutOffRule.aspiration(plateau), Long.MAX_VALUE, hasRelaxation, finds);
  }

  private SubMip search(
      Problem neighbourhood,
      double objectiveToBeat,
      long nodeLimit,
      boolean hasRelaxation,
      Consumer<double[]> finds) {
    List<SparseRow> cuts = hasRelaxation ? node.basis().tightRows() : List.of();
    SubMipSolver.Request request =
        new SubMipSolver.Request(
            neighbourhood,
            objectiveToBeat,
            cuts,
            pseudocosts.totals(),
            nodeLimit,
            random.nextLong());
    return new SubmittingSubMip(solver.start(request, work), work, finds);
  }
}
