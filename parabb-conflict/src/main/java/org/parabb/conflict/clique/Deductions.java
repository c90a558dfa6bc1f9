package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.Tolerances;

/**
 * A growing list of facts "this literal implies that bound on that side", from which the tables are
 * built. A bound on a binary says that two literals exclude each other. Not thread-safe.
 */
public final class Deductions {
  private final IntArrayList literals = new IntArrayList();
  private final EntryList bounds = new EntryList();

  /** Starts with no facts. */
  public Deductions() {}

  /** Adds that a side of another column is at least {@code bound} where a literal is true. */
  public void addImplication(int literal, int side, double bound) {
    literals.add(literal);
    bounds.add(side, bound);
  }

  /** Returns the number of facts. */
  public int size() {
    return literals.size();
  }

  /**
   * Returns the facts with their columns numbered otherwise.
   *
   * @param newColumn each column's new number, negative to drop its facts
   */
  public Deductions renumbered(int[] newColumn) {
    Deductions kept = new Deductions();
    for (int fact = 0; fact < size(); fact++) {
      int binary = newColumn[Sides.column(literal(fact))];
      int column = newColumn[Sides.column(side(fact))];
      if (binary >= 0 && column >= 0) {
        kept.addImplication(
            Sides.moved(literal(fact), binary), Sides.moved(side(fact), column), bound(fact));
      }
    }
    return kept;
  }

  /** Drops the facts that a problem's bounds have overtaken. */
  public void retainInformative(Problem problem) {
    int kept = 0;
    for (int fact = 0; fact < size(); fact++) {
      if (isInformative(fact, problem)) {
        literals.set(kept, literal(fact));
        bounds.indices()[kept] = side(fact);
        bounds.values()[kept++] = bound(fact);
      }
    }
    literals.size(kept);
    bounds.resize(kept);
  }

  int literal(int fact) {
    return literals.getInt(fact);
  }

  int side(int fact) {
    return bounds.index(fact);
  }

  double bound(int fact) {
    return bounds.value(fact);
  }

  /** Returns a fact's bound, rounded for an integer and no further than the opposite bound. */
  double boundWithin(int fact, Problem problem) {
    int side = side(fact);
    boolean integer = problem.integer()[Sides.column(side)];
    double bound = integer ? Tolerances.ceil(bound(fact)) : bound(fact);
    return Math.min(bound, 0.0 - Literals.bound(problem, Sides.opposite(side)));
  }

  /** Returns whether a fact's literal is still open and its bound is better than the problem's. */
  boolean isInformative(int fact, Problem problem) {
    return Literals.isBinary(problem, Sides.column(literal(fact)))
        && boundWithin(fact, problem)
            > Literals.bound(problem, side(fact)) + Tolerances.FEASIBILITY;
  }
}
