package org.parabb.model.core;

import java.util.function.IntConsumer;

/**
 * Runs the parts of one computation side by side, where threads are free. The parts must be fixed
 * by the data, and write nothing that another reads; then the threads cannot affect a result.
 *
 * <p>Any thread may call it, also from within a part.
 */
@FunctionalInterface
public interface Divider {
  /** Runs the parts one after another on the calling thread. */
  Divider INLINE =
      (count, part) -> {
        for (int index = 0; index < count; index++) {
          part.accept(index);
        }
      };

  /**
   * Runs parts {@code 0} to {@code count - 1}, and returns when all have ended. They are begun in
   * that order, and also once the solve is cancelled. What the caller did before is visible to
   * them, and what they did is visible to the caller afterwards.
   */
  void divide(int count, IntConsumer part);

  /**
   * Lets the calling thread run more urgent tasks now, if it is in a speculative one. That affects
   * no result either.
   */
  default void giveWay() {}
}
