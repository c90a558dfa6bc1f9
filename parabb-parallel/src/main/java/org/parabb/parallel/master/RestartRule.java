package org.parabb.parallel.master;

import org.parabb.tree.message.Effort;

/**
 * Says when enough integer columns are fixed for another presolve to be worth what a restart costs:
 * little at the root, and the tree so far after it.
 */
final class RestartRule {
  private static final double SHARE_AFTER_ROOT = 0.16;
  private static final double SHARE_IN_CUT_LOOP = 0.25;

  /** Each restart makes the next wait for this much more. */
  private static final double SHARE_PER_RESTART = 0.03;

  /** Each doubling of the tree's work over the root's makes a restart wait for this much more. */
  private static final double SHARE_PER_DOUBLING = 0.1;

  private static final long NEGLIGIBLE_TICKS = 10_000_000;

  /** A tree with fewer open nodes for each one processed is near its end. */
  private static final double LEAST_OPEN_SHARE = 0.1;

  private static final int EAGER_NODES = 5;

  private final double extraShare;
  private final boolean isEagerInTree;
  private final boolean isEagerAtRoot;

  RestartRule(Plan plan, int restarts) {
    boolean allowed = plan.mayRestart() && !(plan.isSubMip() && restarts > 0);
    isEagerInTree = allowed && plan.stress().eagerRestarts() && restarts == 0;
    isEagerAtRoot = allowed && plan.stress().eagerRestarts() && restarts == 1;
    extraShare = allowed ? SHARE_PER_RESTART * restarts : Double.POSITIVE_INFINITY;
  }

  boolean firesAtRoot(double fixedShare, boolean cutLoopEnded) {
    return (isEagerAtRoot && cutLoopEnded)
        || fixedShare >= (cutLoopEnded ? SHARE_AFTER_ROOT : SHARE_IN_CUT_LOOP) + extraShare;
  }

  boolean firesInTree(double fixedShare, Effort spent, long rootTicks, long openNodes) {
    if (isEagerInTree && spent.nodes() >= EAGER_NODES) {
      return true;
    }
    double ratio = (double) spent.ticks() / (rootTicks + NEGLIGIBLE_TICKS);
    int doublings = Math.max(0, Math.getExponent(ratio));
    return fixedShare >= SHARE_AFTER_ROOT + SHARE_PER_DOUBLING * (1 + doublings) + extraShare
        && openNodes >= LEAST_OPEN_SHARE * spent.nodes();
  }
}
