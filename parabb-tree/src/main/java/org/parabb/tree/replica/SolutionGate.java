package org.parabb.tree.replica;

import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;

/** The check that makes a point a solution. Immutable: any thread may call it at any time. */
public interface SolutionGate {
  /** Takes over a point with whole integers, and returns it as a solution if it is one. */
  @Nullable Solution admit(double[] point, String finder, WorkCounter work);

  /**
   * Likewise for a point that a user gave, in the columns of the original problem. It counts even
   * if presolve has excluded it.
   */
  default @Nullable Solution admitFromUser(double[] point, String finder, WorkCounter work) {
    return admit(point, finder, work);
  }
}
