package org.parabb.heuristics;

import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * What a heuristic may see and do at a node. It may change the domain and solve the LP at will; the
 * search returns both to the node afterwards.
 */
public interface HeuristicContext {
  /** Returns the problem being searched. */
  Problem problem();

  /** Returns the rounding locks of the problem's columns. */
  Locks locks();

  /** Returns the node's LP solution, which must not be written. */
  double[] nodeValues();

  /** Returns the node's domain. */
  Domain domain();

  /** Solves the LP over the current domain, or goes on with a paused solve. */
  LpStatus solveLp(int iterationLimit);

  /** Returns the result of the last {@link #solveLp}. */
  LpSolution lpSolution();

  /** Offers a point, and returns whether it passed the check and improved the incumbent. */
  boolean submit(double[] point);

  /** Returns the counter to charge, and to pause on. */
  WorkCounter work();
}
