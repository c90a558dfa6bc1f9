package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;

/**
 * Dives by rounding the column nearest to an integer. Rounding up goes first: in the rows that
 * choose one of many binaries it settles the choice, where rounding down only shifts the fraction.
 */
public final class FractionalDiving extends DivingHeuristic {
  /** Creates the heuristic. */
  public FractionalDiving() {
    super("fractional-diving", 600);
  }

  @Override
  boolean roundsUp(HeuristicView view, int column, double value) {
    boolean isBinary = view.localUpper(column) - view.localLower(column) == 1;
    return fraction(value) >= 0.5 || (isBinary && view.downLocks(column) > 0);
  }

  @Override
  double penalty(HeuristicView view, int side, double distance) {
    return distance + (Sides.isUpper(side) ? 0.5 : 0);
  }
}
