package org.parabb.parallel.runtime;

/** Facts about the machine. They may decide how fast a result comes, never what it is. */
public final class Machine {
  private Machine() {}

  /** Returns the number of cores that this process may use. */
  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Returns the share of the heap's limit that is not in use; garbage counts as used. */
  public static double unusedHeapShare() {
    Runtime runtime = Runtime.getRuntime();
    return 1 - (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
