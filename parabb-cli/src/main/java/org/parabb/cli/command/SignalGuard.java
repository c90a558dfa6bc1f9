package org.parabb.cli.command;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and SIGTERM into a cancelled solve whose outputs are still written, or holds them
 * back until a draft is deleted.
 *
 * <p>Either signal starts the JVM's shutdown, during which other threads run on until the hooks
 * end. The hook here cancels the solver, waits for the main thread to reach {@link #exit}, and ends
 * the JVM with that thread's status. Only the main thread calls the methods of this class.
 */
public final class SignalGuard {
  /** Cancelling is repeated, as the signal may arrive just before the solve begins. */
  private static final long POLL_MILLISECONDS = 50;

  /** After this long the signal has its usual effect, so that nothing can hang the process. */
  private static final long PATIENCE_MILLISECONDS = 30_000;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int exitStatus;
  private volatile Runnable cancel = () -> {};
  private volatile boolean isSignalled;
  private volatile boolean onlyPostpones;
  private @Nullable Thread hook;

  /** Returns whether a signal has come. */
  boolean isSignalled() {
    return isSignalled;
  }

  /**
   * From now on, a signal runs {@code action}, and no earlier one, on another thread and perhaps
   * many times.
   */
  void protect(Runnable action) {
    cancel = action;
    addHook();
  }

  /**
   * From now on, a signal waits for the main thread, which must poll {@link #isSignalled}. Then it
   * has its usual effect, so that a script sees that the command was cut short.
   */
  void postpone() {
    onlyPostpones = true;
    addHook();
  }

  private void addHook() {
    if (hook != null) {
      return;
    }
    hook =
        new Thread("parabb-signal") {
          @Override
          public void run() {
            cancelAndAwait();
          }
        };
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException signalCameFirst) {
      isSignalled = true;
      hook = null;
    }
  }

  /** Ends the JVM, whether or not a signal has begun to do so. */
  public void exit(int status) {
    exitStatus = status;
    if (release()) {
      System.exit(status);
    }
    finished.countDown();
  }

  /** Removes the hook, and returns false if it is already running. */
  public boolean release() {
    try {
      return hook == null || Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private void cancelAndAwait() {
    isSignalled = true;
    try {
      for (long waited = 0; waited < PATIENCE_MILLISECONDS; waited += POLL_MILLISECONDS) {
        cancel.run();
        if (finished.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
          if (!onlyPostpones) {
            Runtime.getRuntime().halt(exitStatus);
          }
          return;
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
