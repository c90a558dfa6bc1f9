package org.parabb.heuristics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.model.view.SearchView;

/**
 * What an {@link IndexedHeuristic} sees of a node, and the tools that it has there.
 *
 * <p>A heuristic may tighten the bounds of integer columns, propagate, solve the LP and take its
 * changes back. The local bounds show those changes, which last over a pause; the solver undoes
 * them when the call ends. Bounds are named by {@link Sides}. Nothing that a heuristic does can
 * change the solver's verdict: a bad argument throws, and each point is checked on the user's
 * model.
 *
 * <pre>{@code
 * int mark = view.changeCount();
 * view.decide(Sides.lower(column), 1);
 * if (view.propagate() && view.solveLp() == DiveStatus.OPTIMAL) {
 *   view.submit(view.lpValues().toArray());
 * }
 * view.backtrack(mark);
 * }</pre>
 *
 * <p>The solver implements this interface, and may add to it.
 */
public interface HeuristicView extends SearchView {
  /** Returns the number of integer columns. */
  int integerCount();

  /** Returns the integer column at a place in their ascending order. */
  int integerColumn(int place);

  /** Returns the number of rows that raising a column can violate. */
  int upLocks(int column);

  /** Returns the number of rows that lowering a column can violate. */
  int downLocks(int column);

  /** Returns the objective's expected gain for each unit that a side is raised. */
  double pseudocost(int side);

  /**
   * Returns the node's LP solution, which {@link #solveLp} does not change.
   *
   * @throws IllegalStateException if there is none yet, which only a heuristic that does not
   *     {@linkplain Heuristic#needsRelaxation need one} can meet
   */
  VectorView nodeValues();

  /** Returns the latest optimum of the root's LP, if there is one yet. */
  @Nullable RootOptimum root();

  /** Returns a point near the analytic centre of the relaxation, if one has been computed. */
  @Nullable VectorView analyticCentre();

  /**
   * Returns the known solutions, best first. Neither the list nor its points ever change. One that
   * stems from a start or from before a restart may violate the problem's rows and bounds.
   */
  List<VectorView> solutions();

  /** Returns the first of the {@link #solutions}, if any. */
  default @Nullable VectorView incumbent() {
    List<VectorView> solutions = solutions();
    return solutions.isEmpty() ? null : solutions.get(0);
  }

  /** Returns the objective that a solution must beat to be worth a search, or infinity. */
  double cutOff();

  /**
   * Offers a finite value for each column. Returns whether that point, with its integers rounded,
   * is a solution and the best so far. The array is not kept.
   */
  boolean submit(double[] point);

  /** Returns whether this call has improved the incumbent. */
  boolean hasImproved();

  /** Returns a side's local bound. */
  double bound(int side);

  /** Returns whether the local bounds leave a column one value. */
  default boolean isFixed(int column) {
    return localLower(column) >= localUpper(column);
  }

  /**
   * Raises a side of an integer column to a whole bound, unless it is that high already. If the
   * bound crosses the column's other one, or has a magnitude of 1e20 or more, {@link #propagate}
   * fails.
   */
  void decide(int side, double bound);

  /**
   * Tightens the local bounds by the rows and the cut-off. Returns false if they hold no better
   * solution; that lasts until a {@link #backtrack}.
   */
  boolean propagate();

  /** Returns the number of changes that lead from the global bounds to the local ones. */
  int changeCount();

  /** Returns the side that one of those changes raised. */
  int changedSide(int change);

  /**
   * Takes back all changes but the first {@code count}, which must keep those that the call began
   * with.
   */
  void backtrack(int count);

  /**
   * Solves the LP over the local bounds of the integer columns, or goes on with a paused solve. The
   * first solve of a call starts from the node's optimal tableau, and each other from the one
   * before.
   */
  DiveStatus solveLp();

  /** Returns the optimum that the last {@link #solveLp} found. The next one overwrites it. */
  VectorView lpValues();

  /** Gives the LP another objective to minimise, with no cut-off; null restores the problem's. */
  void setLpObjective(double @Nullable [] cost);

  /**
   * Returns whether sub-MIPs can be started. They cannot with no tree, or in a deeply nested
   * sub-MIP.
   */
  boolean allowsSubMip();

  /**
   * Starts a search for solutions below the cut-off, within bounds for each column. These are
   * copied, and narrowed to the problem's; the local bounds play no part.
   */
  SubMip startSubMip(double[] lower, double[] upper, long nodeLimit);

  /**
   * Returns the cut-off that leaves only the solutions at or just above the global bound, if that
   * bound has stood still for long; or else infinity.
   */
  double plateauCutOff();

  /**
   * Like {@link #startSubMip}, with no node limit, for the solutions below a finite {@link
   * #plateauCutOff}.
   */
  SubMip startSubMipOnPlateau(double[] lower, double[] upper);

  /**
   * Returns the sum of the calling heuristic's {@link #adjustLevel} steps on all workers. With it,
   * a heuristic tunes a parameter from the experience of the whole search.
   */
  int level();

  /** Adds to the calling heuristic's {@link #level}. */
  void adjustLevel(int step);

  /** Returns the ticks that this call may still spend, over all its pauses. */
  long allowance();

  /** Returns whether the heuristic should return now, with {@code PAUSED} if it can go on. */
  default boolean shouldPause() {
    return work().isExhausted();
  }
}
