package org.parabb.heuristics.local;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestHost;
import org.parabb.model.core.Problem;

class FeasibilityJumpTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new FeasibilityJump();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }

  @Override
  protected boolean variesItsCalls() {
    return true;
  }

  @Test
  void movesGeneralIntegersAndContinuousColumns() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertEquals(
          Outcome.FOUND,
          TestHost.at(SampleProblems.fixedCharge(seed), seed, false)
              .call(create(), Long.MAX_VALUE));
    }
  }
}
