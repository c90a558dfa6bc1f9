package org.parabb.lp.interior;

/** The point of the central path that a run is after, and how to tell that it is there. */
interface Goal {
  /** Returns the costs of the variables. */
  double[] cost();

  /** Returns the value of every product {@code t z} at the goal. */
  double finalProduct();

  /** Gives a point, whose primal part is set, its duals; the system has unit weights. */
  void startDuals(Iterate point, AugmentedSystem system);

  /**
   * Returns a point's error in units of the tolerance. May clear residuals that the next step
   * should leave as they are.
   */
  double assess(Iterate point, Residuals residuals);

  /** Returns the largest error at which a point is still a useful approximation. */
  double usefulError();
}
