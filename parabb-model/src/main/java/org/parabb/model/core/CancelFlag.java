package org.parabb.model.core;

/**
 * The one piece of mutable state that the threads of a solve share. Any thread may raise or read
 * it. A solve throws away whatever was computed while it was raised, so it cannot affect a result.
 */
public final class CancelFlag {
  private final boolean followsInterrupt;
  private volatile boolean raised;

  /** Creates a flag that is not raised. */
  public CancelFlag() {
    this(false);
  }

  private CancelFlag(boolean followsInterrupt) {
    this.followsInterrupt = followsInterrupt;
  }

  /** Returns a flag that is also raised for any thread that is interrupted. */
  public static CancelFlag followingInterrupt() {
    return new CancelFlag(true);
  }

  /** Asks all work to stop. A flag stays raised. */
  public void raise() {
    raised = true;
  }

  /** Returns whether work should stop. */
  public boolean isRaised() {
    return raised || (followsInterrupt && isThreadInterrupted());
  }

  /** Returns whether the calling thread is interrupted, for a solve that has no watchdog. */
  public static boolean isThreadInterrupted() {
    return Thread.currentThread().isInterrupted();
  }
}
