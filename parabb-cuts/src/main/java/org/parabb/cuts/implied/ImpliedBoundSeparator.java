package org.parabb.cuts.implied;

import org.parabb.conflict.Sides;
import org.parabb.conflict.view.VariableBoundView;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;

/**
 * Implied bound cuts. If a side s of a column is at least b0 where a binary y is zero, and at least
 * b1 where it is one, then
 *
 * <pre>
 *   s &gt;= b0 + (b1 - b0) y.
 * </pre>
 *
 * <p>The pairs (b0, b1) come from the {@link VariableBoundView}, which hold what single rows and
 * probing imply, and are raised to the current global bound. Each side gives its most violated cut.
 * A call takes one pass over the variable bounds. Implications between two binaries are cliques,
 * and are left to the {@link CliqueSeparator}.
 */
public final class ImpliedBoundSeparator implements IndexedSeparator {
  private static final int PRIORITY = 400;

  /** The LP's tolerances would make a steeper cut meaningless. */
  private static final double LARGEST_SLOPE = 1e7;

  private static final int MOST_CUTS_IN_TREE = 50;

  private static final int NONE = -1;

  /** Creates the separator. */
  public ImpliedBoundSeparator() {}

  @Override
  public String name() {
    return "implied-bound";
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public Outcome separate(SeparationView view) {
    VariableBoundView bounds = view.variableBounds();
    if (bounds.size() == 0) {
      return Outcome.SKIPPED;
    }
    int mostCuts = view.depth() == 0 ? Integer.MAX_VALUE : MOST_CUTS_IN_TREE;
    int sideCount = 2 * view.columnCount();
    view.work().add(2L * sideCount);
    // A call that ends early must not always neglect the same columns.
    int side = view.random().nextInt(sideCount);
    for (int step = 0; step < sideCount && view.cutCount() < mostCuts; step++) {
      side = side + 1 == sideCount ? 0 : side + 1;
      if (bounds.start(side) < bounds.end(side)) {
        if (view.work().isExhausted()) {
          break;
        }
        separateSide(view, bounds, side);
      }
    }
    return view.outcome();
  }

  private static void separateSide(SeparationView view, VariableBoundView bounds, int side) {
    int column = Sides.column(side);
    double global = Sides.isUpper(side) ? -view.globalUpper(column) : view.globalLower(column);
    double highest = Sides.signed(side, view.value(column)) + Tolerances.FEASIBILITY;
    int binary = NONE;
    double bestAtZero = 0;
    double bestAtOne = 0;
    for (int bound = bounds.start(side); bound < bounds.end(side); bound++) {
      double constant = bounds.constant(bound);
      double atZero = Math.max(global, Sides.signed(side, constant));
      double atOne = Math.max(global, Sides.signed(side, constant + bounds.coefficient(bound)));
      double implied = atZero + (atOne - atZero) * view.value(bounds.binary(bound));
      if (implied > highest && Math.abs(bounds.coefficient(bound)) <= LARGEST_SLOPE) {
        highest = implied;
        binary = bounds.binary(bound);
        bestAtZero = atZero;
        bestAtOne = atOne;
      }
    }
    view.work().add(10 + 8L * (bounds.end(side) - bounds.start(side)));
    if (binary != NONE) {
      propose(view, side, binary, bestAtZero, bestAtOne);
    }
  }

  private static void propose(
      SeparationView view, int side, int binary, double atZero, double atOne) {
    boolean isExact = atZero == Math.rint(atZero) && atOne == Math.rint(atOne);
    double margin = isExact ? 0 : 2 * Math.ulp(Math.abs(atZero) + Math.abs(atOne));
    view.addCut(
        new int[] {Sides.column(side), binary},
        new double[] {Sides.signed(side, -1), atOne - atZero},
        2,
        margin - atZero);
  }
}
