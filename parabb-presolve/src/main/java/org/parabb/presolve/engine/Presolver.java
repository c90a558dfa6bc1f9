package org.parabb.presolve.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.model.Model;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.IndicatorBounds;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.edit.Snapshot;
import org.parabb.presolve.edit.WorkingProblem;
import org.parabb.presolve.postsolve.Postsolve;
import org.parabb.presolve.reduce.Reduction;
import org.parabb.presolve.reduce.Reductions;

/**
 * Runs the reductions from cheap to costly, one pass at a time so that the caller can pause.
 *
 * <p>After any pass, the fast reductions run until they have nothing left. A sweep of the medium or
 * exhaustive tier that shrank the problem noticeably is followed by the medium tier again; one that
 * did not, by the next tier or the end. The budget grows at most linearly with the problem's size.
 */
public final class Presolver {
  /** The share of the problem that a sweep must remove for another to be worth its cost. */
  private static final double MEDIUM_PROGRESS = 0.005;

  private static final double EXHAUSTIVE_PROGRESS = 0.02;

  /** An LP is solved only once, so a sweep must remove this many times as much to pay. */
  private static final int LP_PROGRESS_FACTOR = 8;

  private static final int MOST_SWEEPS = 40;
  private static final long BASE_BUDGET = 100_000_000;
  private static final long BUDGET_PER_NONZERO = 10_000;
  private static final long LARGEST_BUDGET = 3 * WorkCounter.TICKS_PER_UNIT;

  /** What even the largest problem gets for each nonzero, to finish the cheap tiers. */
  private static final long LEAST_BUDGET_PER_NONZERO = 1000;

  private final Problem original;
  private final Editor editor;
  private final WorkingProblem problem;
  private final WorkCounter work;
  private final List<Reduction> reductions = new ArrayList<>();
  private final List<ReductionCount> counts = new ArrayList<>();
  private final long deadline;
  private final int progressFactor;
  private final @Nullable DebugSolutionTrace trace;

  private Reduction.Tier tier = Reduction.Tier.MEDIUM;
  private int next;
  private int sweeps;
  private double sizeBeforeSweep;
  private long editsAtFixedPoint = -1;
  private boolean finished;

  /**
   * Prepares to presolve a problem whose bounds do not cross.
   *
   * @param enabled says by name which reductions may run
   * @param effort the share of the usual budget to spend
   * @param work a counter for this presolve alone, whose limit it sets
   */
  public Presolver(
      Problem original,
      Permissions permissions,
      Predicate<String> enabled,
      double effort,
      WorkCounter work) {
    this.original = original;
    this.work = work;
    editor = new Editor(original, permissions.respecting(original.indicators()), work);
    problem = editor.problem();
    DebugSolution debugSolution = original.debugSolution();
    trace = debugSolution == null ? null : new DebugSolutionTrace(original, debugSolution, editor);
    for (Reduction reduction : Reductions.all(editor)) {
      if (enabled.test(reduction.name())
          && (reduction.preservesDuals() || !permissions.keepsDuals())) {
        reductions.add(reduction);
        counts.add(new ReductionCount(reduction.name(), 0, 0, 0));
      }
    }
    long nonzeros = original.nonzeroCount() + (long) original.columnCount();
    // The passes that can use up so much are divided.
    long budget =
        Math.min(LARGEST_BUDGET * work.mostCopies(), BASE_BUDGET + BUDGET_PER_NONZERO * nonzeros);
    deadline =
        work.ticks() + Math.max((long) (effort * budget), LEAST_BUDGET_PER_NONZERO * nonzeros);
    progressFactor = permissions.keepsDuals() ? LP_PROGRESS_FACTOR : 1;
  }

  /** Returns the names of all reductions, in the order in which they are tried. */
  public static List<String> reductionNames() {
    Problem empty = Problems.minimising(Model.builder().build());
    Editor editor =
        new Editor(empty, new Permissions(false, true, new BitSet()), new WorkCounter());
    List<String> names = new ArrayList<>();
    for (Reduction reduction : Reductions.all(editor)) {
      names.add(reduction.name());
    }
    return names;
  }

  /** Runs one pass, and returns whether presolve has finished. */
  public boolean step() {
    if (problem.edits() != editsAtFixedPoint) {
      runFastTier();
    } else {
      runNextCostlyPass();
    }
    finished |=
        editor.verdict() != Editor.Verdict.OPEN || work.ticks() >= deadline || work.isCancelled();
    return finished;
  }

  /**
   * Runs all remaining passes and returns the result. After a {@linkplain Editor#isNarrow narrow}
   * contradiction that is the problem unreduced, for the search to judge on the user's own rows.
   */
  public Presolved finish() {
    return finish(() -> editor.facts().view().snapshot());
  }

  /**
   * Like {@link #finish()}, for a solver that will not check its points on the original. An optimum
   * uses all by which a side is relaxed for its error, so that stays within the tolerance.
   */
  public Presolved finishForOtherSolver() {
    return finish(() -> Snapshot.of(editor.problem(), Tolerances.FEASIBILITY / 2));
  }

  private Presolved finish(Supplier<Snapshot> snapshot) {
    while (!finished) {
      step();
    }
    if (editor.isNarrow()) {
      return new Presolver(original, editor.permissions(), name -> false, 1, work).finish();
    }
    Snapshot reduced = snapshot.get();
    Postsolve postsolve =
        new Postsolve(original, editor.steps(), reduced.columns(), reduced.rows());
    ImplicationStore store = editor.facts().store();
    DebugSolution debugSolution = trace == null ? null : trace.finish(reduced, store);
    IndicatorBounds indicators = original.indicators().renumber(postsolve::reducedColumn);
    return new Presolved(
        editor.verdict(),
        reduced.problem().withDebugSolution(debugSolution).withIndicators(indicators),
        postsolve,
        store,
        List.copyOf(counts));
  }

  /**
   * Returns the line of the log on what has cut off the problem's debug solution, if anything has.
   */
  public @Nullable String debugLoss() {
    return trace == null ? null : trace.loss();
  }

  private void runFastTier() {
    editsAtFixedPoint = problem.edits();
    for (int index = 0; index < reductions.size(); index++) {
      if (reductions.get(index).tier() == Reduction.Tier.FAST) {
        run(index, deadline - work.ticks());
      }
    }
  }

  private void runNextCostlyPass() {
    if (next == 0) {
      sizeBeforeSweep = size();
    }
    while (next < reductions.size() && reductions.get(next).tier() != tier) {
      next++;
    }
    if (next < reductions.size()) {
      run(next++, (deadline - work.ticks()) / 2);
      return;
    }
    boolean wasMedium = tier == Reduction.Tier.MEDIUM;
    double threshold = progressFactor * (wasMedium ? MEDIUM_PROGRESS : EXHAUSTIVE_PROGRESS);
    boolean progressed = size() < (1 - threshold) * sizeBeforeSweep;
    finished = (!wasMedium && !progressed) || ++sweeps == MOST_SWEEPS || size() == 0;
    tier = wasMedium && !progressed ? Reduction.Tier.EXHAUSTIVE : Reduction.Tier.MEDIUM;
    next = 0;
  }

  private void run(int index, long budget) {
    if (editor.verdict() != Editor.Verdict.OPEN) {
      return;
    }
    int rows = problem.activeRowCount();
    int columns = problem.activeColumnCount();
    long edits = problem.edits();

    work.grant(Math.max(0, budget));
    work.add(50);
    reductions.get(index).run();
    if (trace != null) {
      trace.check(reductions.get(index));
    }
    ReductionCount old = counts.get(index);
    counts.set(
        index,
        new ReductionCount(
            old.name(),
            old.rows() + rows - problem.activeRowCount(),
            old.columns() + columns - problem.activeColumnCount(),
            old.edits() + problem.edits() - edits));
  }

  /** Returns a measure in which a row or a column weighs as much as ten nonzeros. */
  private double size() {
    return problem.activeRowCount()
        + problem.activeColumnCount()
        + problem.matrix().nonzeroCount() / 10.0;
  }
}
