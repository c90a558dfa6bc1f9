package org.parabb.tree.heuristic;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.SubMip;
import org.parabb.model.view.Work;

/** Runs a sub-MIP round by round within a worker's budget, submitting each better point. */
final class SubmittingSubMip implements SubMip {
  private final SubMipSolver.Run run;
  private final Work work;
  private final Consumer<double[]> finds;
  private State state = State.PAUSED;
  private double @Nullable [] submitted;

  SubmittingSubMip(SubMipSolver.Run run, Work work, Consumer<double[]> finds) {
    this.run = run;
    this.work = work;
    this.finds = finds;
  }

  @Override
  public State advance() {
    while (state == State.PAUSED && !work.isExhausted()) {
      state = run.advance();
      double[] best = run.best();
      if (best != null && !Arrays.equals(best, submitted)) {
        submitted = best;
        finds.accept(best);
      }
    }
    return state;
  }
}
