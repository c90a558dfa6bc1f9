package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;

/** Dives by rounding the column with the fewest locks against its rounding. */
public final class CoefficientDiving extends DivingHeuristic {
  /** Creates the heuristic. */
  public CoefficientDiving() {
    super("coefficient-diving", 300);
  }

  @Override
  boolean roundsUp(HeuristicView view, int column, double value) {
    int excess = view.upLocks(column) - view.downLocks(column);
    return excess == 0 ? fraction(value) >= 0.5 : excess < 0;
  }

  @Override
  double penalty(HeuristicView view, int side, double distance) {
    int column = Sides.column(side);
    return distance + (Sides.isUpper(side) ? view.downLocks(column) : view.upLocks(column));
  }
}
