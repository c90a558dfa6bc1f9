package org.parabb.parallel.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.CancelFlag;

/**
 * The threads of one solve: the caller's, and others that start when a round first has tasks for
 * them. Each takes the next task that is free, which balances the load and cannot affect a result.
 * Only the thread that created the team may call it.
 */
public final class ThreadTeam implements TaskRunner, AutoCloseable {
  /** The tasks of one round. */
  private static final class Batch {
    final int count;
    final IntConsumer task;
    final AtomicInteger nextTask = new AtomicInteger();
    final AtomicInteger unfinished;
    final double[] seconds;
    final @Nullable Throwable[] failures;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      unfinished = new AtomicInteger(count);
      seconds = new double[count];
      failures = new Throwable[count];
    }
  }

  private final int size;
  private final CancelFlag cancelFlag;
  private final Clock clock = new Clock();
  private final Thread owner = Thread.currentThread();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Batch current;
  private volatile boolean closed;
  private double secondsInRounds;
  private double secondsInTasks;

  /** Creates a team of {@code size} threads. A task that throws raises {@code cancelFlag}. */
  public ThreadTeam(int size, CancelFlag cancelFlag) {
    this.size = size;
    this.cancelFlag = cancelFlag;
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    double start = clock.seconds();
    Batch batch = new Batch(count, task);
    current = batch;
    wakeHelpers(Math.min(size, count) - 1);
    work(batch);
    boolean interrupted = false;
    while (batch.unfinished.get() > 0) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    current = null;
    if (interrupted) {
      owner.interrupt();
    }
    secondsInRounds += clock.seconds() - start;
    for (int index = 0; index < count; index++) {
      secondsInTasks += batch.seconds[index];
      rethrow(batch.failures[index]);
    }
  }

  /** Returns the threads' wait over their wait plus work, since the team was created. */
  public double idleRate() {
    double elapsed = clock.seconds();
    double busy = secondsInTasks + elapsed - secondsInRounds;
    return elapsed > 0 ? Math.max(0, 1 - busy / (size * elapsed)) : 0;
  }

  /** Ends the other threads and waits for them. */
  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
      Threads.join(helper);
    }
  }

  private void wakeHelpers(int wanted) {
    while (helpers.size() < wanted) {
      helpers.add(Threads.start("parabb-" + (helpers.size() + 1), this::serve));
    }
    for (int index = 0; index < wanted; index++) {
      LockSupport.unpark(helpers.get(index));
    }
  }

  private void serve() {
    while (!closed) {
      Batch batch = current;
      if (batch != null) {
        work(batch);
      }
      LockSupport.park(this);
    }
  }

  private void work(Batch batch) {
    for (int index = batch.nextTask.getAndIncrement();
        index < batch.count;
        index = batch.nextTask.getAndIncrement()) {
      double start = clock.seconds();
      try {
        batch.task.accept(index);
      } catch (RuntimeException | Error failure) {
        batch.failures[index] = failure;
        cancelFlag.raise();
      }
      batch.seconds[index] = clock.seconds() - start;
      if (batch.unfinished.decrementAndGet() == 0) {
        LockSupport.unpark(owner);
      }
    }
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }
}
