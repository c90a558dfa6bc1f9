package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.SearchContext;

/** Dives by rounding the column with the fewest locks against its rounding. */
public final class CoefficientDiving extends DivingHeuristic {
  /** Creates the heuristic. */
  public CoefficientDiving() {
    super("coefficient-diving", 300);
  }

  @Override
  boolean roundsUp(SearchContext context, int column, double value) {
    int excess = context.locks().up(column) - context.locks().down(column);
    return excess == 0 ? fraction(value) >= 0.5 : excess < 0;
  }

  @Override
  double penalty(SearchContext context, int side, double distance) {
    int column = Sides.column(side);
    Locks locks = context.locks();
    return distance + (Sides.isUpper(side) ? locks.down(column) : locks.up(column));
  }
}
