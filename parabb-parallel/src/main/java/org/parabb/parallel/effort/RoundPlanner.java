package org.parabb.parallel.effort;

import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.Stress;

/** Decides how many workers a round has and how long it is, from the search so far alone. */
public final class RoundPlanner {
  /** The work after which a second worker pays; each further doubling waits longer by a factor. */
  private static final long FIRST_DOUBLING_TICKS = 10_000_000;

  private static final int DOUBLING_DELAY = 3;

  /** Common machines are busy with this many workers; more would only dilute the search. */
  private static final int AMPLE_WORKERS = 16;

  private static final int DOUBLING_DELAY_WHEN_AMPLE = 10;
  private static final int OPEN_NODES_PER_WORKER = 2;

  /**
   * Where nodes are dear, many workers would each be far from the leaves that find solutions. A
   * larger value saves a few percent of the work, and leaves more of eight threads idle.
   */
  private static final int NODES_PER_SQUARED_WORKER = 6;

  /** Building a replica takes about a tick a byte, and must stay a small share of all work. */
  private static final int TICKS_PER_REPLICA_BYTE = 10;

  /** A round is this share of the work so far: knowledge spreads fast while it changes fast. */
  private static final double ROUND_SHARE = 0.02;

  private static final long SHORTEST_TURN = 1_000_000;

  /** A cancelled round is lost, so none may be long. */
  private static final long LONGEST_ROUND = WorkCounter.TICKS_PER_UNIT / 2;

  /** Strong branching makes the busy workers up to this number of LPs, or to the width. */
  private static final int TRIAL_LANES = 8;

  private static final long CROWDED_TURN = 20_000;

  private final long replicaBytes;
  private final boolean isCrowded;
  private final int mostWorkers;
  private final int width;
  private final boolean isSubMip;
  private long nextDoubling = FIRST_DOUBLING_TICKS;
  private int workers = 1;

  /** Plans for at most {@code mostWorkers} workers, each of about {@code replicaBytes}. */
  public RoundPlanner(
      int mostWorkers, int width, long replicaBytes, boolean isSubMip, Stress stress) {
    isCrowded = stress.crowded();
    this.isSubMip = isSubMip;
    this.width = width;
    this.replicaBytes = replicaBytes;
    this.mostWorkers = mostWorkers;
  }

  /** Returns the number of workers for the next round, which never falls. */
  public int workers(long ticks, long nodes, long openNodes) {
    int doubled = Math.min(mostWorkers, 2 * workers);
    if (isCrowded) {
      workers = openNodes > workers ? doubled : workers;
    } else if (doubled > workers && workers < width) {
      // The user has the cores for these, so they wait only for their nodes and their replicas.
      boolean pays = openNodes >= doubled && ticks >= TICKS_PER_REPLICA_BYTE * replicaBytes;
      workers = pays ? doubled : workers;
      nextDoubling *= pays ? DOUBLING_DELAY : 1;
    } else if (doubled > workers
        && (doubled <= TRIAL_LANES || nodes >= (long) NODES_PER_SQUARED_WORKER * doubled * doubled)
        && ticks >= Math.max(nextDoubling, TICKS_PER_REPLICA_BYTE * replicaBytes * workers)
        && openNodes >= (long) (doubled <= TRIAL_LANES ? 1 : OPEN_NODES_PER_WORKER) * doubled) {
      workers = doubled;
      nextDoubling *= workers < AMPLE_WORKERS ? DOUBLING_DELAY : DOUBLING_DELAY_WHEN_AMPLE;
    }
    return workers;
  }

  /** Returns the number of workers that share the heuristics at the end of the root. */
  public int workersAtRoot(long rootTicks) {
    return workers(rootTicks, 0, 2L * OPEN_NODES_PER_WORKER);
  }

  /** Returns how many trials each of some busy workers may run at once. */
  public int trialLanes(int busyWorkers) {
    int lanes = Math.min(mostWorkers, Math.max(TRIAL_LANES, width)) / busyWorkers;
    return Math.max(1, Math.min(TRIAL_LANES, lanes));
  }

  /** Returns each worker's budget for the next round. */
  public long budget(long ticks) {
    if (isCrowded) {
      return CROWDED_TURN;
    }
    long round = Math.min(LONGEST_ROUND, (long) (ROUND_SHARE * ticks));
    // A sub-MIP's round is the grain at which its own worker can pause.
    return isSubMip ? SHORTEST_TURN : Math.max(SHORTEST_TURN, round / workers);
  }
}
