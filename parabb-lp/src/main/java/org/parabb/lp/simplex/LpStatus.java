package org.parabb.lp.simplex;

/** How a call of {@link Simplex#solve} ended. */
public enum LpStatus {
  /** The basis is primal and dual feasible. */
  OPTIMAL,
  /** A checked Farkas proof shows that no point is feasible. */
  INFEASIBLE,
  /** A checked dual bound reaches the cut-off. */
  CUT_OFF,
  /** There is a feasible point and a ray along which the objective falls for ever. */
  UNBOUNDED,
  /** The iteration limit was reached. */
  ITERATION_LIMIT,
  /** The work budget ran out; the next call goes on from here. */
  PAUSED,
  /** Every remedy for numerical trouble failed. Nothing is known about the LP. */
  FAILED;

  /** Returns whether the LP is proved to have no solution better than the cut-off. */
  public boolean isPruned() {
    return this == INFEASIBLE || this == CUT_OFF;
  }
}
