package org.parabb.heuristics.neighbourhood;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestHost;
import org.parabb.model.core.Problem;

class PlateauSearchTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new PlateauSearch();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.assignment(seed);
  }

  @Override
  protected TestHost host(int seed) {
    TestHost host = super.host(seed);
    host.restAt(optimalCutOff(seed) + 0.5);
    return host;
  }

  @Test
  void itsFixingsKeepTheOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TestHost host = host(seed);
      if (host.call(create(), Long.MAX_VALUE) != Outcome.SKIPPED) {
        assertEquals(optimalCutOff(seed), host.cutOff(), 1e-9);
      }
    }
  }

  @Test
  void itWaitsForAPlateau() {
    assertEquals(Outcome.SKIPPED, super.host(0).call(create(), Long.MAX_VALUE));
  }

  @Test
  void allWorkersTogetherBeginOnlyAFewSearches() {
    TestHost host = host(0);
    host.adjustLevel(3);
    assertEquals(Outcome.SKIPPED, host.call(create(), Long.MAX_VALUE));
  }

  @Test
  void aSearchedPlateauIsClosedToOthersUntilTheBoundMoves() {
    TestHost host = host(0);
    host.rejectSolutions();
    Heuristic first = create();
    assertEquals(Outcome.NOTHING_FOUND, host.call(first, Long.MAX_VALUE));
    assertEquals(Outcome.SKIPPED, host.call(create(), Long.MAX_VALUE));
    host.restAt(optimalCutOff(0) + 1.5);
    assertEquals(Outcome.NOTHING_FOUND, host.call(first, Long.MAX_VALUE));
  }

  private double optimalCutOff(int seed) {
    TestHost solved = super.host(seed);
    solved.solveToOptimality();
    return solved.cutOff();
  }
}
