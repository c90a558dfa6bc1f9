package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.core.WorkCounter;

/**
 * A representation of inv(B) that follows the basis as its columns are replaced. Forward solves
 * take a vector by row and return it by basis position; backward solves go the other way.
 */
public sealed interface BasisFactor permits SparseLu, DenseInverse {
  /**
   * Factorises a basis. Where it is singular, the result is that of a repaired basis.
   *
   * @param threshold the least ratio of a pivot to the largest entry of its column
   * @return pairs of a position and the row whose logical must take it; empty if B is regular
   */
  IntArrayList factorize(BasisColumns basis, double threshold);

  /** Replaces {@code rhs} by {@code inv(B) rhs}. */
  void ftran(IndexedVector rhs);

  /** Likewise, but charges another counter, so that its own may be in use on another thread. */
  void ftran(IndexedVector rhs, WorkCounter payer);

  /** Like {@link #ftran}, for the column that the next {@link #update} brings into the basis. */
  void ftranEntering(IndexedVector column);

  /** Replaces {@code rhs} by {@code inv(B') rhs}. */
  void btran(IndexedVector rhs);

  /** Computes the row of inv(B) for the position that the next {@link #update} replaces. */
  void btranLeaving(int position, IndexedVector row);

  /**
   * Replaces a column, after {@link #btranLeaving} and {@link #ftranEntering}.
   *
   * @param pivot the entering column's solved value at {@code position}
   */
  void update(int position, double pivot);

  /** Returns the number of updates since the factorisation. */
  int updateCount();

  /**
   * Returns whether to factorise before the next update.
   *
   * @param callerTicks what the caller spends on each factorisation besides
   */
  boolean isWorn(long callerTicks);

  /** Returns a name for the current state, for {@link #revertTo}. */
  long version();

  /** Returns to an earlier state, and returns whether that was still possible. */
  boolean revertTo(long version);

  /**
   * Frees any memory that only {@link #revertTo} needs, which may then fail for the states so far.
   */
  default void forgetVersions() {}
}
