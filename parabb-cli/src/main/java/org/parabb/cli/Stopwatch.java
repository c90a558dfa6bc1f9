package org.parabb.cli;

/** The wall-clock time since the command began. */
final class Stopwatch {
  private static final double NANOSECONDS_PER_SECOND = 1e9;

  private final long start = System.nanoTime();

  double seconds() {
    return (double) (System.nanoTime() - start) / NANOSECONDS_PER_SECOND;
  }
}
