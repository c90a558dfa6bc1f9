package org.parabb.tree.heuristic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.SubMip;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.branch.Pseudocosts;

/** The whole solver, lent to a worker for its sub-MIPs. Any thread may call it. */
public interface SubMipSolver {
  /**
   * A neighbourhood to search.
   *
   * @param problem the worker's problem with tighter bounds, or one derived from it
   * @param objectiveToBeat the incumbent's objective, or infinity
   * @param cuts valid cuts to start from
   * @param pseudocosts the worker's totals, if they apply
   */
  record Request(
      Problem problem,
      double objectiveToBeat,
      List<SparseRow> cuts,
      Pseudocosts.@Nullable Update pseudocosts,
      long nodeLimit,
      long seed) {}

  /** A search in progress. */
  interface Run {
    /** Runs one short round, charging the worker, and returns where the search stands. */
    SubMip.State advance();

    /** Returns the best point so far; a new array whenever it improves. */
    double @Nullable [] best();
  }

  /** Sets up a search whose work goes to {@code work}. */
  Run start(Request request, WorkCounter work);
}
