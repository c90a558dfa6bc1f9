package org.parabb.presolve.probe;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.Literals;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Propagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;

/**
 * Propagates the rows that say "one of these literals is true", by two watched literals. A probe
 * makes many literals false and then takes all back; activities would pay for each occurrence
 * twice, where watches pay for few and nothing on the way back.
 *
 * <p>A clause is stored as its length and then its literals, the watched two first. A watch is the
 * clause's position and another of its literals, which saves the visit if it is true.
 */
final class Clauses extends Propagator {
  private final Problem problem;
  private final IntArrayList store = new IntArrayList();
  private final int[][] watches;
  private final int[] watchEnds;
  private long entriesRead;

  /** Joins a domain that has a problem's own bounds, with no clauses yet. */
  Clauses(Domain domain, Problem problem) {
    super(domain);
    this.problem = problem;
    watchEnds = new int[2 * domain.columnCount()];
    watches = new int[watchEnds.length][];
    Arrays.fill(watches, IntArrays.EMPTY_ARRAY);
  }

  /** Takes on {@code sign * row <= limit} if it is a clause, and returns whether it is. */
  boolean tryAdd(int row, int sign, double limit) {
    SparseMatrix rows = problem.rows();
    if (rows.length(row) < 2 || !isClause(row, sign, limit)) {
      return false;
    }
    int clause = store.size();
    store.add(rows.length(row));
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      store.add(Sides.ofTerm(rows.indices()[entry], -sign * rows.values()[entry]));
    }
    watch(store.getInt(clause + 1), clause, store.getInt(clause + 2));
    watch(store.getInt(clause + 2), clause, store.getInt(clause + 1));
    return true;
  }

  /** Returns whether the greatest activity is the only one that violates the limit. */
  private boolean isClause(int row, int sign, double limit) {
    SparseMatrix rows = problem.rows();
    double excess = -limit;
    double lightest = Double.POSITIVE_INFINITY;
    double magnitude = 0;
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      if (!Literals.isBinary(problem, rows.indices()[entry])) {
        return false;
      }
      double value = sign * rows.values()[entry];
      excess += value > 0 ? value : 0;
      magnitude += Math.abs(value);
      lightest = Math.abs(value) < lightest ? Math.abs(value) : lightest;
    }
    return excess > Tolerances.FEASIBILITY + Rounding.NOISE * magnitude && excess <= lightest;
  }

  private void watch(int literal, int clause, int blocker) {
    int end = watchEnds[literal];
    watches[literal] = IntArrays.grow(watches[literal], end + 2);
    watches[literal][end] = clause;
    watches[literal][end + 1] = blocker;
    watchEnds[literal] = end + 2;
  }

  @Override
  protected void propagate() {
    Trail trail = domain.trail();
    int start = trail.size();
    // The cliques go first once there is news, so that fewer of their conclusions are learnt.
    for (; seen < start && trail.size() == start && !domain.isInfeasible(); seen++) {
      visitWatches(Sides.opposite(trail.side(seen)));
    }
    domain.work().add(5 + 3 * entriesRead);
    entriesRead = 0;
  }

  private void visitWatches(int falseLiteral) {
    int[] list = watches[falseLiteral];
    double[] bounds = domain.bounds();
    int end = watchEnds[falseLiteral];
    int kept = 0;
    for (int at = 0; at < end; at += 2) {
      if (Literals.isTrue(list[at + 1], bounds) || !moveWatch(list[at], falseLiteral)) {
        list[kept++] = list[at];
        list[kept++] = list[at + 1];
      }
    }
    watchEnds[falseLiteral] = kept;
    entriesRead += 1 + end / 2;
  }

  /** Watches another literal that is not false; if there is none, the other watched one is true. */
  private boolean moveWatch(int clause, int falseLiteral) {
    int[] literals = store.elements();
    double[] bounds = domain.bounds();
    int other = literals[clause + 1] ^ literals[clause + 2] ^ falseLiteral;
    entriesRead += 4;
    if (Literals.isTrue(other, bounds)) {
      return false;
    }
    int last = clause + literals[clause];
    for (int at = clause + 3; at <= last; at++) {
      int literal = literals[at];
      if (!Literals.isTrue(Sides.opposite(literal), bounds)) {
        literals[clause + 1] = other;
        literals[clause + 2] = literal;
        literals[at] = falseLiteral;
        watch(literal, clause, other);
        entriesRead += 2 + at - clause;
        return true;
      }
    }
    entriesRead += literals[clause];
    domain.tighten(other, Sides.fixingBound(other), cause, clause);
    return false;
  }

  @Override
  protected boolean hasPendingWork() {
    return false;
  }

  @Override
  protected void backtrack(int size) {}
}
