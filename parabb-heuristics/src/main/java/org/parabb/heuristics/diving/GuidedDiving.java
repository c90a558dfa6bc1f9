package org.parabb.heuristics.diving;

import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;

/** Dives by rounding towards the incumbent, the shortest rounding first. */
public final class GuidedDiving extends DivingHeuristic {
  /** Creates the heuristic. */
  public GuidedDiving() {
    super("guided-diving", 350);
  }

  @Override
  boolean applies(HeuristicView view) {
    return view.incumbent() != null;
  }

  @Override
  boolean roundsUp(HeuristicView view, int column, double value) {
    VectorView incumbent = view.incumbent();
    return incumbent == null ? fraction(value) >= 0.5 : incumbent.get(column) > value;
  }

  @Override
  double penalty(HeuristicView view, int side, double distance) {
    return distance;
  }
}
