package org.parabb.parallel.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.parabb.model.core.CancelFlag;

/**
 * The threads of one solve. Each takes the oldest task that is free, which balances the load and
 * cannot affect a result. Threads start when there first are tasks for them.
 *
 * <p>In {@link #runAll} the caller is one of the threads. After {@link #start} it sleeps instead,
 * and another takes its place, so that it can merge the moment that a barrier is reached. Only the
 * thread that created the team may call it.
 */
public final class ThreadTeam implements TaskRunner, AutoCloseable {
  private final int size;
  private final CancelFlag cancelFlag;
  private final Clock clock = new Clock();
  private final List<Thread> helpers = new ArrayList<>();

  /** The batches that have not been awaited, oldest first; replaced, never changed. */
  private volatile List<Batch> open = List.of();

  private volatile boolean closed;
  private double secondsAtBarriers;
  private double secondsInTasks;

  /** Creates a team of {@code size} threads. A task that throws raises {@code cancelFlag}. */
  public ThreadTeam(int size, CancelFlag cancelFlag) {
    this.size = size;
    this.cancelFlag = cancelFlag;
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    await(post(count, task, Math.min(size, count) - 1), true);
  }

  @Override
  public Barrier start(int count, IntConsumer task) {
    Batch batch = post(count, task, size == 1 ? 0 : Math.min(size, 2 * count));
    return () -> await(batch, size == 1);
  }

  /** Returns the threads' wait over their wait plus work, since the team was created. */
  public double idleRate() {
    double elapsed = clock.seconds();
    double busy = secondsInTasks + elapsed - secondsAtBarriers;
    return elapsed > 0 ? Math.max(0, 1 - busy / (size * elapsed)) : 0;
  }

  /** Cancels the tasks that were never awaited, ends the other threads and waits for them. */
  @Override
  public void close() {
    closed = true;
    cancelFlag.raise();
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
      Threads.join(helper);
    }
    // A failure there cancelled the solve, which must not pass for an interrupt.
    for (Batch batch : open) {
      batch.rethrowFailure();
    }
  }

  private Batch post(int count, IntConsumer task, int helpersWanted) {
    Batch batch = new Batch(count, task, clock, cancelFlag);
    List<Batch> batches = new ArrayList<>(open);
    batches.add(batch);
    open = batches;
    while (helpers.size() < helpersWanted) {
      helpers.add(Threads.start("parabb-" + (helpers.size() + 1), this::serve));
    }
    for (int index = 0; index < helpersWanted; index++) {
      LockSupport.unpark(helpers.get(index));
    }
    return batch;
  }

  private void await(Batch batch, boolean takePart) {
    double start = clock.seconds();
    boolean working = takePart;
    while (working) {
      working = batch.runNext();
    }
    for (double seconds : batch.await()) {
      secondsInTasks += seconds;
    }
    secondsAtBarriers += clock.seconds() - start;
    List<Batch> batches = new ArrayList<>(open);
    batches.remove(batch);
    open = batches;
    batch.rethrowFailure();
  }

  private void serve() {
    while (!closed) {
      if (!runOldestTask()) {
        LockSupport.park(this);
      }
    }
  }

  private boolean runOldestTask() {
    for (Batch batch : open) {
      if (batch.runNext()) {
        return true;
      }
    }
    return false;
  }
}
