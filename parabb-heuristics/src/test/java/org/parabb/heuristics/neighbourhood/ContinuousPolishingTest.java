package org.parabb.heuristics.neighbourhood;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class ContinuousPolishingTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new ContinuousPolishing();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.fixedCharge(seed);
  }

  @Override
  protected boolean needsIncumbent() {
    return true;
  }
}
