package org.parabb.heuristics.rounding;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestHost;
import org.parabb.model.core.Problem;

class TrivialSolutionsTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new TrivialSolutions();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.covering(seed);
  }

  @Test
  void takesTheUpperBoundsOfACoveringProblem() {
    TestHost host = TestHost.at(SampleProblems.covering(1), 1, false);
    host.call(create(), Long.MAX_VALUE);
    assertTrue(Arrays.stream(host.incumbent()).allMatch(value -> value == 1));
  }
}
