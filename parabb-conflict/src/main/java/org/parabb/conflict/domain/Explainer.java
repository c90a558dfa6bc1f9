package org.parabb.conflict.domain;

/**
 * A {@link Propagator} that can say afterwards why it drew a conclusion. The changes of any other
 * propagator stay in a conflict as decisions do, and its failures teach nothing.
 */
public interface Explainer {
  /** Stands for the side of a conclusion that is no bound, but that the domain is infeasible. */
  int FAILURE = -1;

  /**
   * Adds bounds from before the trail position {@code end} that imply {@code side >= bound}.
   *
   * @param reason what the propagator noted with its conclusion
   * @param bound the conclusion's bound or a weaker one, whole for an integer column
   */
  void explain(int reason, int side, double bound, int end, Premises premises);
}
