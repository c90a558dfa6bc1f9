package org.parabb.parallel.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.SubMip;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.gate.OriginalGate;
import org.parabb.parallel.knowledge.Past;
import org.parabb.parallel.knowledge.WarmStart;
import org.parabb.parallel.master.SearchState;
import org.parabb.tree.branch.Pseudocosts;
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
  private final FreePart part;
  private long chargedTicks;
  private @Nullable Solution found;
  private double @Nullable [] best;

  SubMipSearch(SubMipSolver.Request request, SearchContext nested, WorkCounter work) {
    this.work = work;
    nodeLimit = request.nodeLimit();
    part = new FreePart(request.problem(), nested.settings().toolkit().hasLazyConstraints(), work);
    Pseudocosts.Update pseudocosts = request.pseudocosts();
    WarmStart warmStart =
        new WarmStart(
            new KnownSolution(request.objectiveToBeat(), null, null),
            RootStart.of(part.restrict(request.cuts())),
            pseudocosts == null ? null : pseudocosts.renumber(part::placeOf, Integer.MAX_VALUE),
            List.of(),
            Past.NONE);
    Problem problem = part.problem();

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
    Solution latest = state.incumbent();
    if (latest != null && (found == null || latest.objective() < found.objective())) {
      found = latest;
      best = part.restore(latest.originalValues());
    }
    if (state.status() == Status.OPTIMAL || state.status() == Status.INFEASIBLE) {
      return SubMip.State.EXHAUSTED;
    }
    boolean gaveUp = state.status() != null || state.effort().nodes() >= nodeLimit;
    return gaveUp ? SubMip.State.GAVE_UP : SubMip.State.PAUSED;
  }

  @Override
  public double @Nullable [] best() {
    return best;
  }
}
