package org.parabb.model.core;
import java.util.ArrayList;
import java.util.function.IntConsumer;
import java.util.List;

import java.util.function.ObjIntConsumer;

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
  private final Divider divider;
 private long ticks;
 private long sharedTicks;
  private long limit = Long.MAX_VALUE;

  /** Creates a counter with no limit that nothing can cancel. */
  public WorkCounter() {
    this(new CancelFlag());
  }

  /** Creates a counter with no limit that is exhausted once {@code cancelFlag} is raised. */
  public WorkCounter(CancelFlag cancelFlag) { this(cancelFlag, Divider.INLINE); }

/** Likewise, for work whose parts {@code divider} may spread over threads. */
public WorkCounter(CancelFlag cancelFlag, Divider divider) { this.cancelFlag = cancelFlag; this.divider = divider; }

  /** Returns a new counter, at zero and with no limit, that obeys the same cancel flag. */
  public WorkCounter fork() {
    return new WorkCounter(cancelFlag, divider); }

/**
 * Runs the parts of a computation as a {@link Divider} does, and charges their work. Each has a
 * counter of its own, with no limit. A part should take 10<sup>5</sup> ticks or more, since waking a
 * thread takes about half of that.
 */
public void divide(int count, ObjIntConsumer<WorkCounter> part) {
  List<WorkCounter> counters = new ArrayList<>();
  while (counters.size() < count) {
    counters.add(fork());
  }
  divide(counters, index -> part.accept(counters.get(index), index));
}

/** Likewise for parts that have counters of their own already; charges what these gain. */
public void divide(List<WorkCounter> counters, IntConsumer part) {
  long[] spans = new long[counters.size()];
  for (int index = 0; index < spans.length; index++) {
    ticks -= counters.get(index).ticks;
    sharedTicks -= counters.get(index).ticks;
    spans[index] = counters.get(index).span();
  }
  (spans.length > 1 ? divider : Divider.INLINE).divide(spans.length, part);
  long longest = 0;
  for (int index = 0; index < spans.length; index++) {
    ticks += counters.get(index).ticks;
    sharedTicks += counters.get(index).ticks;
    longest = Math.max(longest, counters.get(index).span() - spans[index]);
  }
  sharedTicks -= longest;
}

/** Returns the ticks on the critical path: what the work so far takes with enough threads. */
public long span() { return ticks - sharedTicks; }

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
