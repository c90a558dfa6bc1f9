package org.parabb.heuristics.diving;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class RestartingDivingTest extends HeuristicContract {
  @Override
  protected boolean variesItsCalls() {
    return true;
  }

  @Override
  protected Heuristic create() {
    return new RestartingDiving();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }
}
