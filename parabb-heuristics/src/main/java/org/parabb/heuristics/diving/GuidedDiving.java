package org.parabb.heuristics.diving;

import org.parabb.heuristics.engine.SearchContext;

/** Dives by rounding towards the incumbent, the shortest rounding first. */
public final class GuidedDiving extends DivingHeuristic {
  /** Creates the heuristic. */
  public GuidedDiving() {
    super("guided-diving", 350);
  }

  @Override
  boolean applies(SearchContext context) {
    return context.incumbent() != null;
  }

  @Override
  boolean roundsUp(SearchContext context, int column, double value) {
    double[] incumbent = context.incumbent();
    return incumbent == null ? fraction(value) >= 0.5 : incumbent[column] > value;
  }

  @Override
  double penalty(SearchContext context, int side, double distance) {
    return distance;
  }
}
