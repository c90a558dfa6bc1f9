package org.parabb.heuristics.engine;

import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * The context as built-in heuristics use it: with the raw problem, and the worker's own domain and
 * LP. A heuristic may change both at will, short of backtracking past the trail that it was given;
 * the search returns them to the node afterwards. No array handed out may be written.
 */
public interface SearchContext extends HeuristicContext {
  /** Returns the problem being searched. */
  Problem problem();

  /** Returns the number of its columns. */
  default int columnCount() {
    return problem().columnCount();
  }

  /** Returns a column's lower bound at the node. */
  default double lower(int column) {
    return domain().lower(column);
  }

  /** Returns a column's upper bound at the node. */
  default double upper(int column) {
    return domain().upper(column);
  }

  /** Returns the rounding locks of the problem's columns. */
  Locks locks();

  /** Returns the problem's integer columns. */
  int[] integerColumns();

  /**
   * Offers a point of the problem, and returns whether it passed the check and improved the
   * incumbent.
   */
  boolean submit(double[] point);

  /** Returns the node's LP solution. Only heuristics that need a relaxation may ask. */
  double[] nodeValues();

  /** Returns the latest solution of the root's LP, if there is one yet. */
  @Nullable RootSolution root();

  /** Returns a point near the analytic centre of the relaxation, if one has been computed. */
  double @Nullable [] analyticCentre();

  /**
   * Returns the best solution, if any. It is a new array whenever it improves. After a restart it
   * may violate the problem's rows and bounds, which then exclude it.
   */
  double @Nullable [] incumbent();

  /** Returns the objective that a solution must beat to be worth a search, or infinity. */
  double cutOff();

  /** Returns the objective's expected gain for each unit that a side is raised. */
  double pseudocost(int side);

  /** Returns the node's domain. */
  Domain domain();

  /** Propagates the domain under the cut-off, learning from a failure; false if it fails. */
  boolean propagate();

  /**
   * Solves the LP over the current bounds of the integer columns, or goes on with a paused solve.
   * The first solve of a call starts from the node's optimal tableau.
   */
  LpStatus solveLp();

  /** Returns the result of the last {@link #solveLp}. */
  LpSolution lpSolution();

  /** Gives the LP another objective, with no cut-off; null restores the problem's. */
  void setLpObjective(double @Nullable [] cost);

  /** Returns whether {@link #startSubMip} is available; it is not in a deeply nested sub-MIP. */
  boolean allowsSubMip();

  /**
   * Starts a search for solutions that beat the cut-off within the given bounds, taking them over.
   */
  SubMip startSubMip(double[] lower, double[] upper, long nodeLimit);

  /**
   * Returns the cut-off that leaves only the solutions at or just above the global bound, if that
   * bound has stood still for long; or else infinity.
   */
  double plateauCutOff();

  /** Starts a search with no node limit for the solutions below a finite {@link #plateauCutOff}. */
  SubMip startSubMipOnPlateau(double[] lower, double[] upper);

  /** Returns whether this call has improved the incumbent. */
  boolean hasImproved();

  /**
   * Returns the sum of the calling heuristic's {@link #adjustLevel} steps on all workers. With it,
   * a heuristic tunes a parameter from the experience of the whole search.
   */
  int level();

  /** Adds to the calling heuristic's {@link #level}. */
  void adjustLevel(int step);

  /** Returns the ticks that this call may still spend, over all pauses. */
  long allowance();

  /** Returns the worker's random stream. */
  RandomStream random();

  /** Returns the counter to charge, and to pause on. */
  WorkCounter work();
}
