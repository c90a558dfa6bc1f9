package org.parabb.parallel.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.parabb.model.core.CancelFlag;

/**
 * The threads of one solve. Each takes the oldest task that is free, which balances the load and
 * cannot affect a result. Threads start when there first are tasks for them. A speculative task is
 * taken only when there is no other, and never by the stand-in below, so that the master always
 * finds its place free.
 *
 * <p>In {@link #runAll} the caller is one of the threads. After {@link #start} it sleeps instead,
 * and another takes its place, so that it can merge the moment that a barrier is reached. One
 * thread must make all calls, except those of {@link #usage}.
 *
 * <p>So there may be {@code size + 1} threads, but there are {@code size} places to account for:
 * the caller and its stand-in share the first, which works while either of them does.
 */
public final class ThreadTeam implements TaskRunner, AutoCloseable {
  private final int size;
  private final CancelFlag cancelFlag;
  private final Clock clock = new Clock();
  private final List<Thread> helpers = new ArrayList<>();
  private final Meter callersMeter = new Meter(clock);
  private final List<Meter> meters = new CopyOnWriteArrayList<>();

  /** The batches that have not been awaited, oldest first; replaced, never changed. */
  private volatile List<Batch> open = List.of();

  private volatile boolean closed;
  private int speculativeTasks;
  private boolean hasThrown;

  /** Creates a team of {@code size} threads. A task that throws raises {@code cancelFlag}. */
  public ThreadTeam(int size, CancelFlag cancelFlag) {
    this.size = size;
    this.cancelFlag = cancelFlag;
    meters.add(callersMeter);
    callersMeter.begin();
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    await(
        post(
            new Batch(count, task, false, cancelFlag),
            Math.min(size, count + speculativeTasks) - 1),
        true);
  }

  @Override
  public Barrier start(int count, IntConsumer task) {
    Batch batch =
        post(
            new Batch(count, task, false, cancelFlag),
            size == 1 ? 0 : Math.min(size, 2 * count + speculativeTasks));
    return () -> await(batch, size == 1);
  }

  @Override
  public Barrier startSpeculative(Runnable task) {
    speculativeTasks++;
    Batch batch =
        post(
            new Batch(1, index -> task.run(), true, cancelFlag),
            Math.min(size - 1, speculativeTasks));
    return () -> {
      speculativeTasks--;
      await(batch, true);
    };
  }

  /** Returns how each place has spent the time since the team was created, the caller's first. */
  public List<Usage> usage() {
    double now = clock.seconds();
    List<Usage> usage = new ArrayList<>();
    for (int place = 0; place < size; place++) {
      usage.add(place < meters.size() ? meters.get(place).usage(now) : new Usage(0, now, 0));
    }
    return usage;
  }

  /** Cancels the tasks that were never awaited, ends the other threads and waits for them. */
  @Override
  public void close() {
    closed = true;
    cancelFlag.raise();
    for (int index = 0; index < helpers.size(); index++) {
      LockSupport.unpark(helpers.get(index));
      Threads.join(helpers.get(index));
    }
    // A failure there cancelled the solve, which must not pass for an interrupt.
    List<Batch> abandoned = open;
    open = List.of();
    for (int index = 0; index < abandoned.size() && !hasThrown; index++) {
      abandoned.get(index).rethrowFailure();
    }
  }

  private Batch post(Batch batch, int helpersWanted) {
    List<Batch> batches = new ArrayList<>(open);
    batches.add(batch);
    open = batches;
    while (helpers.size() < helpersWanted) {
      startHelper();
    }
    for (int index = 0; index < helpersWanted; index++) {
      LockSupport.unpark(helpers.get(index));
    }
    return batch;
  }

  private void startHelper() {
    int number = helpers.size() + 1;
    if (number < size) {
      meters.add(new Meter(clock));
    }
    Meter meter = meters.get(number % size);
    helpers.add(Threads.start("parabb-" + number, () -> serve(meter, number < size)));
  }

  private void await(Batch batch, boolean takePart) {
    boolean working = takePart;
    while (working) {
      working = batch.runNext(callersMeter);
    }
    // Another thread has the awaited turn, and the next in line will be awaited soon.
    working = batch.isSpeculative;
    while (working && !batch.hasEnded()) {
      working = runOldestTask(callersMeter, true);
    }
    callersMeter.end();
    batch.await();
    callersMeter.begin();
    List<Batch> batches = new ArrayList<>(open);
    batches.remove(batch);
    open = batches;
    hasThrown |= batch.hasFailed();
    batch.rethrowFailure();
  }

  private void serve(Meter meter, boolean speculates) {
    while (!closed) {
      if (!runOldestTask(meter, false) && !(speculates && runOldestTask(meter, true))) {
        LockSupport.park(this);
      }
    }
  }

  private boolean runOldestTask(Meter meter, boolean isSpeculative) {
    // No iterator: a thread that failed to allocate one would leave its tasks undone for ever.
    List<Batch> batches = open;
    for (int index = 0; index < batches.size(); index++) {
      Batch batch = batches.get(index);
      if (batch.isSpeculative == isSpeculative && batch.runNext(meter)) {
        return true;
      }
    }
    return false;
  }
}
