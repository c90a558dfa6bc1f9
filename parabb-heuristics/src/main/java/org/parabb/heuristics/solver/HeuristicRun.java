package org.parabb.heuristics.solver;

import java.util.List;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.engine.HeuristicCall;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.UserHeuristic;
import org.parabb.heuristics.solver.HeuristicResult.Ending;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;

/**
 * One solve of a {@link HeuristicSolver}. It makes passes over the heuristics in order of priority:
 * one with those that need no LP solution, and then, with the LP solved, more with all. After a
 * pass that has improved the incumbent, the new cut-off tightens the bounds and the LP is solved
 * again.
 */
final class HeuristicRun {
  /** The work between two looks at the thread's interrupt. */
  private static final long SLICE_TICKS = WorkCounter.TICKS_PER_UNIT / 100;

  /** A call may spend this much, and more for each nonzero and each tick of the first LP. */
  private static final long BASE_ALLOWANCE = WorkCounter.TICKS_PER_UNIT / 10;

  private static final long ALLOWANCE_PER_NONZERO = 1000;
  private static final long ALLOWANCE_PER_LP_TICK = 5;

  /** Randomised heuristics try something else in each pass, so a few fruitless ones are borne. */
  private static final int FRUITLESS_PASSES = 8;

  /** An unbounded model could be improved for ever. */
  private static final int MOST_PASSES = 200;

  private final Formulation formulation;
  private final Plugins<Heuristic> plugins;
  private final RandomStream random;
  private final long tickLimit;
  private final WorkCounter work = new WorkCounter();
  private final Finds finds;
  private final int[] levels;
  private Ending ending = Ending.FINISHED;
  private long allowance;

  HeuristicRun(Formulation formulation, Plugins<Heuristic> plugins, long seed, long tickLimit) {
    this.formulation = formulation;
    this.plugins = plugins;
    this.tickLimit = tickLimit;
    random = new RandomStream(seed);
    finds = new Finds(formulation, work);
    levels = new int[plugins.size()];
    allowance = BASE_ALLOWANCE + ALLOWANCE_PER_NONZERO * formulation.problem().nonzeroCount();
  }

  HeuristicResult solve() {
    Problem problem = formulation.problem();
    if (!problem.hasCrossedBounds() && grantSlice()) {
      RootHost root = new RootHost(problem, finds, work, random.nextLong());
      HeuristicCall call =
          new HeuristicCall(problem, new Locks(problem), root.domain(), random, root, null);
      search(
          root,
          call,
          UserHeuristic.instantiateAll(plugins, call, new ModelView(formulation, null)));
    }
    return new HeuristicResult(
        ending, finds.bestFirst(), (double) work.ticks() / WorkCounter.TICKS_PER_UNIT);
  }

  private void search(RootHost root, HeuristicCall call, List<IndexedHeuristic> heuristics) {
    if (!root.tighten()) {
      return;
    }
    pass(call, heuristics, false);
    int fruitless = 0;
    boolean hasRelaxation = false;
    for (int passes = 0;
        passes < MOST_PASSES && fruitless < FRUITLESS_PASSES && ending == Ending.FINISHED;
        passes++) {
      if (fruitless == 0) {
        long before = work.ticks();
        LpStatus status = root.tighten() ? solveRoot(root) : LpStatus.CUT_OFF;
        if (status.isPruned()) {
          return;
        }
        allowance += passes == 0 ? ALLOWANCE_PER_LP_TICK * (work.ticks() - before) : 0;
        hasRelaxation = status == LpStatus.OPTIMAL;
        call.setRoot(hasRelaxation ? root.captureOptimum() : null, null);
      }
      fruitless = pass(call, heuristics, hasRelaxation) ? 0 : fruitless + 1;
    }
  }

  private LpStatus solveRoot(RootHost root) {
    LpStatus status = LpStatus.PAUSED;
    while (status == LpStatus.PAUSED && grantSlice()) {
      status = root.solveLp();
    }
    return status;
  }

  /** Calls each heuristic that can run, and returns whether any improved the incumbent. */
  private boolean pass(
      HeuristicCall call, List<IndexedHeuristic> heuristics, boolean hasRelaxation) {
    double before = finds.cutOff();
    call.setHasRelaxation(hasRelaxation);
    for (int index = 0; index < levels.length && grantSlice(); index++) {
      if (hasRelaxation || !heuristics.get(index).needsRelaxation()) {
        call.open(heuristics.get(index), allowance);
        do {
          call.runSlice(levels[index], 0);
          levels[index] = call.level();
        } while (!call.hasEnded() && grantSlice());
        call.close();
      }
    }
    return finds.cutOff() < before;
  }

  /** Gives the counter its next budget, or notes why the search must end and returns false. */
  private boolean grantSlice() {
    if (ending == Ending.FINISHED && CancelFlag.isThreadInterrupted()) {
      ending = Ending.INTERRUPTED;
    } else if (ending == Ending.FINISHED && work.ticks() >= tickLimit) {
      ending = Ending.WORK_LIMIT;
    }
    work.grant(ending == Ending.FINISHED ? Math.min(SLICE_TICKS, tickLimit - work.ticks()) : 0);
    return ending == Ending.FINISHED;
  }
}
