package org.parabb.tree.replica;

/**
 * Says at which of a worker's nodes a user's separator or heuristic is called.
 *
 * <p>Built-in techniques must earn their work, since most of them do not suit a given model. A user
 * has chosen a plug-in for the model, so it competes with none of them. It is called at every node
 * while it succeeds, and each failure in succession makes it skip one node more, up to a limit.
 * Beyond that it waits only while it has had more than its share of the worker's work.
 */
public final class UserPace {
  /** A plug-in that never succeeds is still called at one of this many nodes. */
  private static final int LONGEST_INTERVAL = 10;

  /** The share of a worker's work that a plug-in of weight 1 may take. */
  private static final double SHARE = 0.2;

  private final double share;
  private long spentTicks;
  private int interval = 1;
  private int nodesToWait;

  /** Creates the pace of a plug-in whose share is {@code weight} times the ordinary one. */
  public UserPace(double weight) {
    share = SHARE * weight;
  }

  /** Counts a node, and returns whether to call the plug-in there. */
  public boolean admitsNode(long workerTicks) {
    nodesToWait = Math.max(0, nodesToWait - 1);
    return nodesToWait == 0 && isWithinShare(workerTicks);
  }

  /** Returns whether the plug-in has had no more than its share of a worker's work. */
  public boolean isWithinShare(long workerTicks) {
    return spentTicks <= share * workerTicks;
  }

  /** Takes note of work that the plug-in has done or caused. */
  public void charge(long ticks) {
    spentTicks += ticks;
  }

  /** Takes note of the end of a call. */
  public void noteCall(boolean succeeded) {
    interval = succeeded ? 1 : Math.min(LONGEST_INTERVAL, interval + 1);
    nodesToWait = interval;
  }
}
