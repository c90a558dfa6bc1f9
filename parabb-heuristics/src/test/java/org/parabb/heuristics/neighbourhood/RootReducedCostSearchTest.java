package org.parabb.heuristics.neighbourhood;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class RootReducedCostSearchTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new RootReducedCostSearch();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.covering(seed);
  }

  @Override
  protected boolean variesItsCalls() {
    return true;
  }
}
