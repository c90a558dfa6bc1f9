package org.parabb.lp.interior;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.parabb.lp.cholesky.Supernodes;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * Chooses the {@link Elimination} by analysing up to three, from the most stable to the least: the
 * normal equations; those with the dense columns kept; and, where rows abound, the augmented
 * system, whose order is free to eliminate rows before columns.
 */
final class EliminationChoice {
  /** A reduction and the structure of its factor. */
  record Plan(Elimination reduction, Supernodes supernodes) {
    long factorTicks() {
      return reduction.assemblyTicks() + supernodes.factorTicks();
    }
  }

  /** A column is dense if it is this many times as long as the mean, and not short. */
  private static final int DENSE_RATIO = 5;

  private static final int SHORT_COLUMN = 30;

  /** The cliques of dense columns are not worth a look if they multiply the products by this. */
  private static final int HOPELESS_GROWTH = 20;

  /** Below this many products, any reduction is analysed in a few milliseconds. */
  private static final long FEW_PRODUCTS = 500_000;

  /** Keeps a graph within 800 MB, even if no two products meet in an entry. */
  private static final long MOST_PRODUCTS = 100_000_000;

  /** Nor may a graph dwarf the LP, which the simplex solves in little more than its own memory. */
  private static final long MOST_PRODUCTS_PER_NONZERO = 40;

  /** A less stable reduction must be this many times as fast. */
  private static final int REQUIRED_GAIN = 2;

  /** A factorisation this cheap for each nonzero of A is a small part of an iteration. */
  private static final int CHEAP_TICKS_PER_NONZERO = 100;

  private final StandardForm form;
  private final WorkCounter work;

  /** For each candidate, the longest column that it eliminates. */
  private final IntArrayList limits = new IntArrayList();

  private int next;
  private @Nullable Elimination candidate;
  private @Nullable Plan best;

  EliminationChoice(StandardForm form, WorkCounter work) {
    this.form = form;
    this.work = work;
    SparseMatrix columns = form.columns;
    long mean = columns.starts()[form.structuralCount] / Math.max(1, form.structuralCount);
    int dense = (int) Math.min(form.rowCount(), Math.max(SHORT_COLUMN, DENSE_RATIO * mean));
    long all = Elimination.products(columns, Integer.MAX_VALUE);
    long sparse = Elimination.products(columns, dense);
    long most =
        Math.min(MOST_PRODUCTS, FEW_PRODUCTS + MOST_PRODUCTS_PER_NONZERO * columns.nonzeroCount());
    if (all <= Math.min(most, FEW_PRODUCTS + HOPELESS_GROWTH * sparse)) {
      limits.add(Integer.MAX_VALUE);
    }
    if (sparse < all && sparse <= most) {
      limits.add(dense);
    }
    if (limits.isEmpty() || 2L * form.rowCount() > form.structuralCount) {
      limits.add(1);
    }
    work.add(4L * form.variableCount());
  }

  /** Returns the best plan, or null if the work counter ran out first. */
  @Nullable Plan choose() {
    long cheap = (long) CHEAP_TICKS_PER_NONZERO * form.columns.nonzeroCount();
    while (next < limits.size() && (best == null || best.factorTicks() > cheap)) {
      if (candidate == null) {
        candidate = new Elimination(form, limits.getInt(next), work);
      }
      Supernodes supernodes = candidate.analyse();
      if (supernodes == null) {
        return null;
      }
      Plan plan = new Plan(candidate, supernodes);
      if (best == null || plan.factorTicks() < best.factorTicks() / REQUIRED_GAIN) {
        best = plan;
      }
      candidate = null;
      next++;
    }
    return best;
  }
}
