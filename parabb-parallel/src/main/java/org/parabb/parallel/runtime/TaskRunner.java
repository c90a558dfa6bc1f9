package org.parabb.parallel.runtime;

import java.util.function.IntConsumer;

/** Runs the independent tasks of a round, in any order and on any threads, up to a barrier. */
public interface TaskRunner {
  /**
   * Runs tasks {@code 0} to {@code count - 1} and returns when all have ended. What the caller did
   * before is visible to them, and what they did is visible to the caller afterwards.
   */
  void runAll(int count, IntConsumer task);
}
