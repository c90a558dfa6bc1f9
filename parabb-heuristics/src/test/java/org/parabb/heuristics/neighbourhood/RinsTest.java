package org.parabb.heuristics.neighbourhood;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.model.core.Problem;

class RinsTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new Rins();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }

  @Override
  protected boolean needsIncumbent() {
    return true;
  }

  @Override
  protected boolean variesItsCalls() {
    return true;
  }
}
