package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.RootOptimum;

/**
 * Dives by rounding the column whose other direction is expected to cost the most in comparison. A
 * column goes on the way that it has moved since the root, else to a near integer, else the cheaper
 * way.
 */
public final class PseudocostDiving extends DivingHeuristic {
  private static final double CLEAR_DRIFT = 0.4;
  private static final double NEAR = 0.3;

  /** Creates the heuristic. */
  public PseudocostDiving() {
    super("pseudocost-diving", 250);
  }

  @Override
  boolean roundsUp(HeuristicView view, int column, double value) {
    RootOptimum root = view.root();
    double drift = root == null ? 0 : value - root.values().get(column);
    if (Math.abs(drift) > CLEAR_DRIFT) {
      return drift > 0;
    }
    double fraction = fraction(value);
    if (fraction < NEAR || fraction > 1 - NEAR) {
      return fraction > NEAR;
    }
    double up = view.pseudocost(Sides.lower(column)) * (1 - fraction);
    return up <= view.pseudocost(Sides.upper(column)) * fraction;
  }

  @Override
  double penalty(HeuristicView view, int side, double distance) {
    double taken = view.pseudocost(side) * distance;
    double avoided = view.pseudocost(Sides.opposite(side)) * (1 - distance);
    return (1 + taken) / (1 + avoided) / Math.sqrt(1 - distance);
  }
}
