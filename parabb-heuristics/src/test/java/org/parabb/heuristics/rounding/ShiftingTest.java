package org.parabb.heuristics.rounding;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class ShiftingTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new Shifting();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }
}
