package org.parabb.lp.interior;

/** How a call of the interior-point method ended. */
public enum InteriorStatus {
  /** The point is the optimum or the centre, within the method's tolerances. */
  CONVERGED,
  /** Progress ended a little short of the tolerances; the best point is a good approximation. */
  APPROXIMATE,
  /**
   * There is no usable point. The LP may be infeasible, unbounded, too ill-conditioned or too large
   * to factorise; nothing is proved.
   */
  GAVE_UP,
  /** The work counter is exhausted; the next call goes on. */
  PAUSED
}
