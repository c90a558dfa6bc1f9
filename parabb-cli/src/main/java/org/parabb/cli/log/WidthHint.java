package org.parabb.cli.log;

import java.util.Optional;

/** Suggests {@code --width} after a long search that left most of many threads idle. */
final class WidthHint {
  private static final int MANY_THREADS = 4;
  private static final double MOST_IDLE = 0.5;
  private static final double LONG_WORK = 3;
  private static final int LARGEST_WIDTH = 64;

  private WidthHint() {}

  /** With one worker the model is an LP, or the user has asked for the serial search. */
  static Optional<String> of(int threads, int workers, double idleRate, double work) {
    if (threads < MANY_THREADS || workers == 1 || idleRate <= MOST_IDLE || work < LONG_WORK) {
      return Optional.empty();
    }
    int width = Math.min(threads, LARGEST_WIDTH);
    return Optional.of("--width " + width + " gives the idle threads searches for solutions");
  }
}
