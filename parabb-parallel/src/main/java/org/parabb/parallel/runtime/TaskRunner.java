package org.parabb.parallel.runtime;

import java.util.function.IntConsumer;
import org.parabb.model.core.Divider;

/**
 * Runs the independent tasks of a round, in any order and on any threads, up to a barrier. Only the
 * master may call it, except to {@link #divide} a task.
 */
public interface TaskRunner extends Divider {
  /** Tasks that have been started. */
  interface Barrier {
    /** Returns when all have ended. Barriers may be awaited in any order. */
    void await();
  }

  /**
   * Runs tasks {@code 0} to {@code count - 1} and returns when all have ended. What the caller did
   * before is visible to them, and what they did is visible to the caller afterwards.
   */
  void runAll(int count, IntConsumer task);

  /**
   * Like {@link #runAll}, but lets the caller go on until it awaits the barrier. The tasks may run
   * at any time in between, or only then; if the barrier is never awaited, they may not run at all.
   */
  default Barrier start(int count, IntConsumer task) {
    return () -> runAll(count, task);
  }

  /** Like {@link #start}, for one task that gives way to all others. */
  default Barrier startSpeculative(Runnable task) {
    return start(1, index -> task.run());
  }

  @Override
  default void divide(int count, IntConsumer part) {
    INLINE.divide(count, part);
  }

  /** Takes note of the phase that the coming work belongs to. */
  default void enter(Phase phase) {}

  /** Returns whether a search may leave tasks under way between its rounds. */
  default boolean overlaps() {
    return true;
  }
}
