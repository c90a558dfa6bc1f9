package org.parabb.heuristics.engine;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.model.core.WorkCounter;

/** What one call of a heuristic has done and may still spend, over all its slices. */
final class CallProgress {
  final IndexedHeuristic heuristic;

  /** The number of changes on the trail when the call began. */
  final int firstChange;

  int level;
  boolean improved;
  boolean usedLp;
  boolean hasLpOptimum;

  private final WorkCounter work;

  /** The ticks that the call may still spend, as of {@link #sliceStart}. */
  private long allowance;

  private long sliceStart;
  private @Nullable Outcome outcome;

  CallProgress(IndexedHeuristic heuristic, int firstChange, long allowance, WorkCounter work) {
    this.heuristic = heuristic;
    this.firstChange = firstChange;
    this.allowance = allowance;
    this.work = work;
  }

  /** Runs or resumes the heuristic within its allowance, and charges it the overhead too. */
  Outcome runSlice(HeuristicView view, long overhead) {
    sliceStart = work.ticks();
    long limit = work.narrow(allowance);
    Outcome reached = outcome == null ? heuristic.run(view) : heuristic.resume(view);
    work.add(overhead);
    work.restore(limit);
    outcome = reached;
    allowance = allowance();
    sliceStart = work.ticks();
    return reached;
  }

  boolean hasEnded() {
    return outcome != Outcome.PAUSED || allowance <= 0;
  }

  long allowance() {
    return allowance - (work.ticks() - sliceStart);
  }
}
