package org.parabb.heuristics.engine;

import org.jspecify.annotations.Nullable;
import org.parabb.lp.simplex.LpStatus;

/**
 * The search behind a {@link HeuristicCall}: a worker of the tree, or a search with no tree. The
 * call has checked every argument. No array handed out is written.
 */
public interface HeuristicHost {
  /** Returns the depth of the node, once its LP is solved. */
  int depth();

  /** Returns the array that holds the LP solution of each node in turn. */
  double[] nodeValues();

  /** Returns the objective's expected gain for each unit that a side is raised. */
  double pseudocost(int side);

  /** Propagates the domain under the cut-off, and returns whether it is still feasible. */
  boolean propagate();

  /** Makes the next solve start from the node's optimal tableau. */
  void returnToNodeBasis();

  /** Solves the LP over the domain, or goes on with a paused solve. */
  LpStatus solveLp();

  /** Returns the array that holds the optimum of each {@link #solveLp} in turn. */
  double[] lpValues();

  /** Gives the LP another objective, with no cut-off; null restores the problem's. */
  void setLpObjective(double @Nullable [] cost);

  /** Returns the best solution, if any. The array never changes. */
  double @Nullable [] incumbent();

  /** Returns that solution in the columns of the model's own problem. */
  double @Nullable [] originalIncumbent();

  /** Returns the objective that a solution must beat to be worth a search, or infinity. */
  double cutOff();

  /** Rounds a point's integers, checks it, and returns whether it is the new best solution. */
  boolean submit(double[] point, String finder);

  /** Likewise for a point in the model's columns, which counts even if presolve has excluded it. */
  boolean submitForModel(double[] values, String finder);
}
