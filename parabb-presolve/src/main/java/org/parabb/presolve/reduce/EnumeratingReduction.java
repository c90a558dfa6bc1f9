package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;

/**
 * A reduction that searches among the binaries for as long as that pays. A pass that gains nothing
 * cuts the stake of the next; after two such passes the problem must shrink much to get another.
 */
abstract class EnumeratingReduction extends Reduction {
  private static final double STAKE_AFTER_FAILURE = 0.25;
  private static final double SMALLEST_STAKE = 0.1;

  /** A problem that has shrunk to this share counts as a new one. */
  private static final double RENEWING_SHARE = 0.7;

  private double stake = 1;
  private int nonzerosAtLastPass = Integer.MAX_VALUE;

  EnumeratingReduction(Editor editor, String name) {
    super(editor, name, Tier.EXHAUSTIVE);
  }

  @Override
  public final void run() {
    if (matrix.nonzeroCount() < RENEWING_SHARE * nonzerosAtLastPass) {
      stake = 1;
    }
    if (stake >= SMALLEST_STAKE && !editor.shouldStop() && hasBinary()) {
      nonzerosAtLastPass = matrix.nonzeroCount();
      long edits = problem.edits();
      search(editor.facts().view(), stake);
      stake = problem.edits() > edits ? 1 : STAKE_AFTER_FAILURE * stake;
    }
  }

  /** Makes one pass over the problem as it stands, with a share of the usual stake. */
  abstract void search(LearntFacts.View view, double share);

  private boolean hasBinary() {
    for (int column = 0; column < problem.columnCount(); column++) {
      if (problem.isBinary(column) && problem.isColumnActive(column)) {
        return true;
      }
    }
    return false;
  }
}
