package org.parabb.heuristics.diving;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class CoefficientDivingTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new CoefficientDiving();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }
}
