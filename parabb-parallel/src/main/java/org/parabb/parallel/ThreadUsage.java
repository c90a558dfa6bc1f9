package org.parabb.parallel;

import org.parabb.parallel.runtime.Usage;

/** How one thread spent the wall-clock time of a solve: its work and its wait add up to that. */
public final class ThreadUsage {
  private final Usage usage;

  ThreadUsage(Usage usage) {
    this.usage = usage;
  }

  /** Returns the time in tasks and, for the master, in the serial parts of the solve. */
  public double workSeconds() {
    return usage.workSeconds();
  }

  /** Returns the time with nothing to do. */
  public double waitSeconds() {
    return usage.waitSeconds();
  }

  /** Returns the number of tasks run. In the tree a task is one worker's turn of dives. */
  public long tasks() {
    return usage.tasks();
  }

  /** Returns the wait over the wait plus the work, from 0 to 1. */
  public double idleRate() {
    double total = workSeconds() + waitSeconds();
    return total > 0 ? waitSeconds() / total : 0;
  }

  @Override
  public String toString() {
    return "ThreadUsage[work " + workSeconds() + " s, wait " + waitSeconds() + " s]";
  }
}
