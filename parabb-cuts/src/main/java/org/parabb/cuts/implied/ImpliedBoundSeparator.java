package org.parabb.cuts.implied;

import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.cuts.engine.BuiltInSeparator;
import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.model.numerics.Tolerances;

/**
 * Implied bound cuts. If a side s of a column is at least b0 where a binary y is zero, and at least
 * b1 where it is one, then
 *
 * <pre>
 *   s &gt;= b0 + (b1 - b0) y.
 * </pre>
 *
 * <p>The pairs (b0, b1) come from the {@link VariableBounds}, which hold what single rows and
 * probing imply, and are raised to the current global bound. Each side gives its most violated cut.
 * A call takes one pass over the variable bounds. Implications between two binaries are cliques,
 * and are left to the {@link CliqueSeparator}.
 */
public final class ImpliedBoundSeparator extends BuiltInSeparator {
  private static final int PRIORITY = 400;

  /** The LP's tolerances would make a steeper cut meaningless. */
  private static final double LARGEST_SLOPE = 1e7;

  private static final int MOST_CUTS_IN_TREE = 50;

  /** Creates the separator. */
  public ImpliedBoundSeparator() {
    super(IMPLIED_BOUND, PRIORITY);
  }

  @Override
  protected Outcome run(SeparationCall call) {
    VariableBounds bounds = call.snapshot().implications().variableBounds();
    if (bounds.size() == 0) {
      return Outcome.SKIPPED;
    }
    int mostCuts = call.depth() == 0 ? Integer.MAX_VALUE : MOST_CUTS_IN_TREE;
    int sideCount = 2 * call.columnCount();
    call.addWork(2L * sideCount);
    // A call that ends early must not always neglect the same columns.
    int side = call.random().nextInt(sideCount);
    for (int step = 0; step < sideCount && call.cuts().size() < mostCuts; step++) {
      side = side + 1 == sideCount ? 0 : side + 1;
      if (bounds.start(side) < bounds.end(side)) {
        if (call.shouldStop()) {
          break;
        }
        separateSide(call, bounds, side);
      }
    }
    return outcomeOf(call);
  }

  private static void separateSide(SeparationCall call, VariableBounds bounds, int side) {
    LpSnapshot lp = call.snapshot();
    int column = Sides.column(side);
    double global = Sides.isUpper(side) ? -lp.upper()[column] : lp.lower()[column];
    double highest = Sides.signed(side, lp.values()[column]) + Tolerances.FEASIBILITY;
    int binary = VariableBounds.NONE;
    double bestAtZero = 0;
    double bestAtOne = 0;
    for (int bound = bounds.start(side); bound < bounds.end(side); bound++) {
      double constant = bounds.constant(bound);
      double atZero = Math.max(global, Sides.signed(side, constant));
      double atOne = Math.max(global, Sides.signed(side, constant + bounds.coefficient(bound)));
      double implied = atZero + (atOne - atZero) * lp.values()[bounds.binary(bound)];
      if (implied > highest && Math.abs(bounds.coefficient(bound)) <= LARGEST_SLOPE) {
        highest = implied;
        binary = bounds.binary(bound);
        bestAtZero = atZero;
        bestAtOne = atOne;
      }
    }
    call.addWork(10 + 8L * (bounds.end(side) - bounds.start(side)));
    if (binary != VariableBounds.NONE) {
      propose(call, side, binary, bestAtZero, bestAtOne);
    }
  }

  private static void propose(
      SeparationCall call, int side, int binary, double atZero, double atOne) {
    boolean isExact = atZero == Math.rint(atZero) && atOne == Math.rint(atOne);
    double margin = isExact ? 0 : 2 * Math.ulp(Math.abs(atZero) + Math.abs(atOne));
    call.addCut(
        new int[] {Sides.column(side), binary},
        new double[] {Sides.signed(side, -1), atOne - atZero},
        margin - atZero);
  }
}
