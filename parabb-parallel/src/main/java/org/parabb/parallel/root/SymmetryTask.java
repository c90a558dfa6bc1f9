package org.parabb.parallel.root;

import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.symmetry.SymmetryDetector;

/**
 * Symmetry detection as a task beside the root's LP, on a counter of its own. It runs on the
 * problem's own bounds and rows, so nothing that the root learns meanwhile concerns it.
 */
final class SymmetryTask implements Runnable {
  /** The share of the root's work that detection may take. */
  private static final double SHARE = 0.5;

  /** However short the root, a tree may follow that is worth this much more. */
  private static final long EXTRA_TICKS = 50_000_000;

  private final WorkCounter work;
  private final SymmetryDetector detector;
  private final boolean enabled;
  private long reportedTicks;

  SymmetryTask(Problem problem, WorkCounter work, boolean enabled) {
    this.work = work;
    this.enabled = enabled;
    detector = new SymmetryDetector(problem, work);
  }

  /** Grants a turn of at most {@code slice} ticks, and returns whether there is one to take. */
  boolean allow(long slice, long rootTicks) {
    return grant(Math.min(slice, (long) (SHARE * (rootTicks - reportedTicks)) - work.ticks()));
  }

  @Override
  public void run() {
    detector.advance();
  }

  /** Spends what is left of the whole budget, and returns the group found. */
  Symmetry finish(long rootTicks) {
    if (grant(EXTRA_TICKS + (long) (SHARE * (rootTicks - reportedTicks)) - work.ticks())) {
      run();
    }
    return detector.result();
  }

  /** Returns the work since the last call. */
  long takeTicks() {
    long ticks = work.ticks() - reportedTicks;
    reportedTicks = work.ticks();
    return ticks;
  }

  private boolean grant(long budget) {
    work.grant(Math.max(0, budget));
    return enabled && budget > 0 && !detector.isFinished();
  }
}
