package org.parabb.cli.command;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parabb.cli.io.UserException;
import org.parabb.model.Point;
import org.parabb.parallel.Progress;
import org.parabb.parallel.SolveListener;

/**
 * Writes the incumbent while the solve runs, so that a process that is killed leaves it behind.
 *
 * <p>The solving thread only hands over a reference. A thread of the keeper's writes the latest
 * solution, and then rests, so that neither a slow disk nor a run of improvements holds the search
 * up. A write that fails is tried again. It never ends the solve, whose last write may yet succeed.
 *
 * <p>Only the solving thread may call it.
 */
final class SolutionKeeper implements SolveListener, AutoCloseable {
  /** Writes one solution in the place of the last. */
  interface Store {
    void write(Point solution) throws UserException;
  }

  private static final long SHORTEST_REST_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** A rest is this many times as long as the write, which then takes a twentieth of one core. */
  private static final int REST_FACTOR = 19;

  private final Store store;
  private final Consumer<String> warnings;
  private final SolveListener next;
  private final AtomicReference<@Nullable Progress> unwritten = new AtomicReference<>();
  private final Thread writer = new Thread(this::serve, "parabb-solution");
  private volatile boolean closed;

  /** The writes that have failed in succession. Only the writer uses it. */
  private int failures;

  /** Prepares for a solve whose events go on to {@code next}. */
  SolutionKeeper(Store store, Consumer<String> warnings, SolveListener next) {
    this.store = store;
    this.warnings = warnings;
    this.next = next;
    writer.setDaemon(true);
    writer.start();
  }

  @Override
  public void onIncumbent(Progress progress) {
    unwritten.set(progress);
    LockSupport.unpark(writer);
    next.onIncumbent(progress);
  }

  @Override
  public void onProgress(Progress progress) {
    next.onProgress(progress);
  }

  @Override
  public void onMessage(String message) {
    next.onMessage(message);
  }

  /** Waits for a write that is under way, which must not overtake the last, and begins no other. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(writer);
    boolean interrupted = false;
    while (writer.isAlive()) {
      try {
        writer.join();
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve() {
    while (!closed) {
      try {
        writeOrWait();
      } catch (OutOfMemoryError exhausted) {
        // The solve ends if the heap stays full, and its last write has the search's memory.
        rest(RETRY_NANOS);
      }
    }
  }

  private void writeOrWait() {
    Progress latest = unwritten.get();
    if (latest == null) {
      LockSupport.park(this);
      return;
    }
    long start = System.nanoTime();
    long shortestRest = write(latest) ? SHORTEST_REST_NANOS : RETRY_NANOS;
    rest(Math.max(shortestRest, REST_FACTOR * (System.nanoTime() - start)));
  }

  private void rest(long nanos) {
    long end = System.nanoTime() + nanos;
    for (long left = nanos; left > 0 && !closed; left = end - System.nanoTime()) {
      LockSupport.parkNanos(this, left);
    }
  }

  /** One failure is no cause for a warning: on Windows, a reader of the file is enough. */
  private boolean write(Progress latest) {
    try {
      store.write(latest.solution().orElseThrow());
      unwritten.compareAndSet(latest, null);
      failures = 0;
    } catch (UserException refusal) {
      if (++failures == 2) {
        warnings.accept(refusal.getMessage() + "; the solve goes on, and tries again");
      }
    }
    return failures == 0;
  }
}
