package org.parabb.model.core;

import org.parabb.model.view.Work;

/**
 * A deterministic stand-in for the clock.
 *
 * <p>Each component adds what it touches, in <em>ticks</em> weighted to take about a nanosecond:
 * two or three for a nonzero read through an index. Long computations poll {@link #isExhausted()}
 * and pause when it is true. A counter belongs to one worker and is not thread-safe.
 */
public final class WorkCounter implements Work {
  /** Ticks in one work unit, which is about a second. */
  public static final long TICKS_PER_UNIT = 1_000_000_000L;

  private final CancelFlag cancelFlag;
  private long ticks;
  private long limit = Long.MAX_VALUE;

  /** Creates a counter with no limit that nothing can cancel. */
  public WorkCounter() {
    this(new CancelFlag());
  }

  /** Creates a counter with no limit that is exhausted once {@code cancelFlag} is raised. */
  public WorkCounter(CancelFlag cancelFlag) {
    this.cancelFlag = cancelFlag;
  }

  /** Returns a new counter, at zero and with no limit, that obeys the same cancel flag. */
  public WorkCounter fork() {
    return new WorkCounter(cancelFlag);
  }

  @Override
  public void add(long amount) {
    ticks += amount;
  }

  @Override
  public long ticks() {
    return ticks;
  }

  /** Allows {@code budget} more ticks from now, replacing any earlier limit. */
  public void grant(long budget) {
    limit = budget > Long.MAX_VALUE - ticks ? Long.MAX_VALUE : ticks + budget;
  }

  /**
   * Allows at most {@code budget} more ticks from now, and returns the limit to {@link #restore}.
   */
  public long narrow(long budget) {
    long outer = limit;
    grant(Math.min(budget, remaining()));
    return outer;
  }

  /** Returns to the limit from before {@link #narrow}; the work done since counts against it. */
  public void restore(long outerLimit) {
    limit = outerLimit;
  }

  @Override
  public long remaining() {
    return Math.max(0, limit - ticks);
  }

  @Override
  public boolean isExhausted() {
    return ticks >= limit || cancelFlag.isRaised();
  }

  /** Returns whether the solve is cancelled, so that the caller's result will not be used. */
  public boolean isCancelled() {
    return cancelFlag.isRaised();
  }
}
