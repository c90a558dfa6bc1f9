package org.parabb.heuristics.neighbourhood;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestContext;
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
  protected TestContext context(int seed) {
    TestContext context = super.context(seed);
    context.restAt(optimalCutOff(seed) + 0.5);
    return context;
  }

  @Test
  void itsFixingsKeepTheOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TestContext context = context(seed);
      if (context.call(create(), Long.MAX_VALUE) != Outcome.SKIPPED) {
        assertEquals(optimalCutOff(seed), context.cutOff(), 1e-9);
      }
    }
  }

  @Test
  void itWaitsForAPlateau() {
    assertEquals(Outcome.SKIPPED, super.context(0).call(create(), Long.MAX_VALUE));
  }

  @Test
  void allWorkersTogetherBeginOnlyAFewSearches() {
    TestContext context = context(0);
    context.adjustLevel(3);
    assertEquals(Outcome.SKIPPED, context.call(create(), Long.MAX_VALUE));
  }

  @Test
  void aSearchedPlateauIsClosedToOthersUntilTheBoundMoves() {
    TestContext context = context(0);
    context.rejectSolutions();
    Heuristic first = create();
    assertEquals(Outcome.NOTHING_FOUND, context.call(first, Long.MAX_VALUE));
    assertEquals(Outcome.SKIPPED, context.call(create(), Long.MAX_VALUE));
    context.restAt(optimalCutOff(0) + 1.5);
    assertEquals(Outcome.NOTHING_FOUND, context.call(first, Long.MAX_VALUE));
  }

  private double optimalCutOff(int seed) {
    TestContext solved = super.context(seed);
    solved.solveToOptimality();
    return solved.cutOff();
  }
}
