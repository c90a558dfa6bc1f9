package org.parabb.parallel.runtime;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.CancelFlag;

/**
 * The tasks up to one barrier. Any thread may run them; only its creator may await them. Once the
 * solve is cancelled no task begins: its result would be dropped, and many set up a whole search
 * before they first poll, when the cause may be a full heap.
 */
final class Batch {
  final boolean isSpeculative;
  private final IntConsumer task;
  private final CancelFlag cancelFlag;
  private final Thread owner = Thread.currentThread();
  private final AtomicInteger nextTask = new AtomicInteger();
  private final AtomicInteger unfinished;
  private final @Nullable Throwable[] failures;

  Batch(int count, IntConsumer task, boolean isSpeculative, CancelFlag cancelFlag) {
    this.isSpeculative = isSpeculative;
    this.task = task;
    this.cancelFlag = cancelFlag;
    unfinished = new AtomicInteger(count);
    failures = new Throwable[count];
  }

  /** Runs the next task that no thread has taken, and returns false if there is none. */
  boolean runNext(Meter meter) {
    int index = nextTask.getAndIncrement();
    if (index >= failures.length) {
      return false;
    }
    meter.beginTask();
    try {
      if (!cancelFlag.isRaised()) {
        task.accept(index);
      }
    } catch (Throwable failure) {
      failures[index] = failure;
      cancelFlag.raise();
    } finally {
      meter.end();
      if (unfinished.decrementAndGet() == 0) {
        LockSupport.unpark(owner);
      }
    }
    return true;
  }

  /** Returns whether all tasks have ended. */
  boolean hasEnded() {
    return unfinished.get() == 0;
  }

  /** Waits for all tasks. An interrupt cancels them, and is kept for the caller. */
  void await() {
    boolean interrupted = false;
    while (unfinished.get() > 0) {
      LockSupport.park(this);
      if (Thread.interrupted()) {
        interrupted = true;
        cancelFlag.raise();
      }
    }
    if (interrupted) {
      owner.interrupt();
    }
  }

  /** Returns whether any task threw, once none is running. */
  boolean hasFailed() {
    for (Throwable failure : failures) {
      if (failure != null) {
        return true;
      }
    }
    return false;
  }

  /** Throws what the first failed task threw, once no task is running. */
  void rethrowFailure() {
    for (Throwable failure : failures) {
      Threads.rethrow(failure);
    }
  }
}
