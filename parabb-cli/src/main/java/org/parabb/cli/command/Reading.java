package org.parabb.cli.command;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.parabb.cli.io.ModelSource;
import org.parabb.cli.io.UserException;
import org.parabb.model.Model;
import org.parabb.parallel.runtime.Machine;

/**
 * Reads a model on a thread of its own, so that the time limit and a signal need not wait for a
 * large file or a silent pipe.
 */
final class Reading {
  private static final double NANOS_PER_SECOND = 1e9;

  /** With less of the heap unused, the outputs may need what a cancelled reader holds. */
  private static final double AMPLE_HEAP_SHARE = 0.5;

  /** Many short waits, since one pause of the collector would use up a long one. */
  private static final int WAITS = 20;

  private static final long WAIT_NANOS = 10_000_000;

  private Reading() {}

  /** Returns the model, or null if the seconds ran out or a signal came first. */
  static @Nullable Model within(double seconds, ModelSource source, Invocation invocation)
      throws UserException {
    FutureTask<Model> task = new FutureTask<>(() -> source.read(invocation.terminal()));
    invocation.guard().protect(() -> task.cancel(true));
    Thread reader = new Thread(task, "parabb-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      return task.get((long) (seconds * NANOS_PER_SECOND), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | CancellationException late) {
      task.cancel(true);
      awaitMemory(reader);
      return null;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      task.cancel(true);
      return null;
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof UserException mistake) {
        throw mistake;
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failure);
    }
  }

  /** Gives the reader a chance to end. One that is blocked on a pipe never does. */
  private static void awaitMemory(Thread reader) {
    boolean isNeeded = Machine.unusedHeapShare() < AMPLE_HEAP_SHARE;
    for (int wait = 0; isNeeded && wait < WAITS && reader.isAlive(); wait++) {
      LockSupport.parkNanos(WAIT_NANOS);
    }
  }
}
