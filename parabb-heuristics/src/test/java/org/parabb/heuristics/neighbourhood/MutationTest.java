package org.parabb.heuristics.neighbourhood;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestHost;
import org.parabb.model.core.Problem;

class MutationTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new Mutation();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.covering(seed);
  }

  @Override
  protected boolean needsIncumbent() {
    return true;
  }

  @Override
  protected boolean variesItsCalls() {
    return true;
  }

  @Test
  void fixesLessAfterAnEmptyNeighbourhood() {
    TestHost host = TestHost.at(SampleProblems.covering(3), 3, false);
    host.solveToOptimality();
    host.call(create(), Long.MAX_VALUE);
    assertEquals(-1, host.level());
  }

  @Test
  void fixesMoreAfterASubMipGaveUp() {
    TestHost host = TestHost.at(SampleProblems.covering(3), 3, true);
    host.limitSubMipNodes(0);
    host.call(create(), Long.MAX_VALUE);
    assertTrue(host.level() > 0);
  }
}
