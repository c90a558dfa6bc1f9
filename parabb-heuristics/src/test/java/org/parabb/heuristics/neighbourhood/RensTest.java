package org.parabb.heuristics.neighbourhood;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class RensTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new Rens();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }

  @Override
  protected boolean variesItsCalls() {
    return true;
  }
}
