package org.parabb.heuristics.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestHost;
import org.parabb.model.core.Problem;

class SimpleRoundingTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new SimpleRounding();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.covering(seed);
  }

  @Test
  void skipsAColumnThatIsLockedBothWays() {
    assertEquals(
        Outcome.SKIPPED,
        TestHost.at(SampleProblems.assignment(1), 1, false).call(create(), Long.MAX_VALUE));
  }
}
