package org.parabb.parallel.search;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.SubMip;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.gate.OriginalGate;
import org.parabb.parallel.knowledge.WarmStart;
import org.parabb.parallel.master.SearchState;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.replica.KnownSolution;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.root.RootStart;

/**
 * A sub-MIP: the same solve as any other, with one worker, run a round at a time on the thread and
 * at the expense of the worker that asked for it.
 */
final class SubMipSearch implements SubMipSolver.Run {
  private final Search search;
  private final long nodeLimit;
  private final WorkCounter work;
  private long chargedTicks;

  SubMipSearch(SubMipSolver.Request request, SearchContext nested, WorkCounter work) {
    this.work = work;
    nodeLimit = request.nodeLimit();
    WarmStart warmStart =
        new WarmStart(
            new KnownSolution(request.objectiveToBeat(), null, null),
            RootStart.of(request.cuts()),
            request.pseudocosts(),
            null,
            Double.NaN,
            0);
    Problem problem = request.problem();

    search =
        Search.endingAtRay(
            Subproblem.of(problem, new OriginalGate(problem, null), nested)
                .withWarmStart(warmStart));
  }

  @Override
  public SubMip.State advance() {
    search.advance(nodeLimit - search.state().effort().nodes());
    SearchState state = search.state();
    work.add(state.effort().ticks() - chargedTicks);
    chargedTicks = state.effort().ticks();
    if (state.status() == Status.OPTIMAL || state.status() == Status.INFEASIBLE) {
      return SubMip.State.EXHAUSTED;
    }
    boolean gaveUp = state.status() != null || state.effort().nodes() >= nodeLimit;
    return gaveUp ? SubMip.State.GAVE_UP : SubMip.State.PAUSED;
  }

  @Override
  public double @Nullable [] best() {
    Solution solution = search.state().incumbent();
    return solution == null ? null : solution.originalValues();
  }
}
