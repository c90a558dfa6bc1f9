package org.parabb.parallel;

/**
 * What a solve took. All but {@link #threads}, {@link #seconds} and {@link #idleRate} depend only
 * on the model and the options, unless the clock or a cancellation ended the solve.
 */
public final class Statistics {
  private static final int FINGERPRINT_DIGITS = 16;

  private final long nodes;
  private final long iterations;
  private final double work;
  private final long rounds;
  private final int workers;
  private final int threads;
  private final long fingerprint;
  private final double seconds;
  private final double idleRate;

  Statistics(
      long nodes,
      long iterations,
      double work,
      long rounds,
      int workers,
      int threads,
      long fingerprint,
      double seconds,
      double idleRate) {
    this.nodes = nodes;
    this.iterations = iterations;
    this.work = work;
    this.rounds = rounds;
    this.workers = workers;
    this.threads = threads;
    this.fingerprint = fingerprint;
    this.seconds = seconds;
    this.idleRate = idleRate;
  }

  /** Returns the number of branch-and-bound nodes processed. */
  public long nodes() {
    return nodes;
  }

  /** Returns the number of simplex iterations. */
  public long iterations() {
    return iterations;
  }

  /**
   * Returns the work done, in units of about a second. As {@link Option#WORK_LIMIT}, it replays a
   * solve that the clock or a cancellation ended.
   */
  public double work() {
    return work;
  }

  /** Returns the number of rounds, each of which ends with a merge of the workers' reports. */
  public long rounds() {
    return rounds;
  }

  /** Returns the number of workers that the search grew to. */
  public int workers() {
    return workers;
  }

  /** Returns the number of threads that ran the workers. */
  public int threads() {
    return threads;
  }

  /** Returns 16 hexadecimal digits that hash the path of the search. */
  public String fingerprint() {
    String digits = Long.toHexString(fingerprint);
    return "0".repeat(FINGERPRINT_DIGITS - digits.length()) + digits;
  }

  /** Returns the wall-clock time of the solve. */
  public double seconds() {
    return seconds;
  }

  /** Returns the threads' waiting time over their waiting and working time, from 0 to 1. */
  public double idleRate() {
    return idleRate;
  }

  @Override
  public String toString() {
    return "Statistics[" + nodes + " nodes, work " + work + ", fingerprint " + fingerprint() + "]";
  }
}
