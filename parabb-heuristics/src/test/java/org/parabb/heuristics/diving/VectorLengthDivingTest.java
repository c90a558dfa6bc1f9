package org.parabb.heuristics.diving;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class VectorLengthDivingTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new VectorLengthDiving();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }
}
