package org.parabb.model.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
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

  /** The longest that an urgent task waits for the thread of speculative work that polls. */
  private static final long TICKS_PER_GIVING_WAY = 50_000;

  private static final int FINE_GRAINS = 10_000;

  private final CancelFlag cancelFlag;
  private final Divider divider;
  private final int mostCopies;
  private final boolean isFineGrained;
  private long ticks;
  private long nextGivingWay = Long.MAX_VALUE;
  private long sharedTicks;
  private long limit = Long.MAX_VALUE;

  /** Creates a counter with no limit that nothing can cancel. */
  public WorkCounter() {
    this(new CancelFlag());
  }

  /** Creates a counter with no limit that is exhausted once {@code cancelFlag} is raised. */
  public WorkCounter(CancelFlag cancelFlag) {
    this(cancelFlag, Divider.INLINE, 1, false);
  }

  /**
   * Likewise, for work whose parts {@code divider} may spread over threads; see {@link #mostCopies}
   * and {@link #grain}.
   */
  public WorkCounter(
      CancelFlag cancelFlag, Divider divider, int mostCopies, boolean isFineGrained) {
    this.isFineGrained = isFineGrained;
    this.mostCopies = mostCopies;
    this.cancelFlag = cancelFlag;
    this.divider = divider;
  }

  /** Returns a new counter, at zero and with no limit, that obeys the same cancel flag. */
  public WorkCounter fork() {
    WorkCounter fork = new WorkCounter(cancelFlag, divider, mostCopies, isFineGrained);
    fork.nextGivingWay = nextGivingWay == Long.MAX_VALUE ? nextGivingWay : TICKS_PER_GIVING_WAY;
    return fork;
  }

  /** Likewise, but polling it or its forks may {@link Divider#giveWay give way} to other tasks. */
  public WorkCounter forkGivingWay() {
    WorkCounter fork = fork();
    fork.nextGivingWay = TICKS_PER_GIVING_WAY;
    return fork;
  }

  /** Returns what runs the parts of divided work, for a caller that charges them itself. */
  public Divider divider() {
    return divider;
  }

  /**
   * Returns into how many parts to divide work where each needs a copy of some state, which one
   * thread pays for too. It follows from a solve's options, and is one in the serial search.
   */
  public int mostCopies() {
    return mostCopies;
  }

  /**
   * Returns the least size of a part: the usual one, or a tiny one so that tests divide small
   * problems.
   */
  public long grain(long usual) {
    return isFineGrained ? usual / FINE_GRAINS : usual;
  }

  /**
   * Runs the parts of a computation as a {@link Divider} does, and charges their work. Each has a
   * counter of its own, with no limit. A part should take 10<sup>5</sup> ticks or more, since
   * waking a thread takes about half of that.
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
    long gained = 0;
    for (int index = 0; index < spans.length; index++) {
      gained -= counters.get(index).ticks;
      spans[index] = counters.get(index).span();
    }
    (spans.length > 1 ? divider : Divider.INLINE).divide(spans.length, part);
    long longest = 0;
    for (int index = 0; index < spans.length; index++) {
      gained += counters.get(index).ticks;
      longest = Math.max(longest, counters.get(index).span() - spans[index]);
    }
    ticks += gained;
    sharedTicks += gained - longest;
  }

  /** Returns the ticks on the critical path: what the work so far takes with enough threads. */
  public long span() {
    return ticks - sharedTicks;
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
    if (ticks >= nextGivingWay) {
      nextGivingWay = ticks + TICKS_PER_GIVING_WAY;
      divider.giveWay();
    }
    return ticks >= limit || cancelFlag.isRaised();
  }

  /** Returns whether the solve is cancelled, so that the caller's result will not be used. */
  public boolean isCancelled() {
    return cancelFlag.isRaised();
  }
}
