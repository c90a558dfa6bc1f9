package org.parabb.parallel.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.heuristics.SubMip;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.Knapsack;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.replica.Toolkit;

class SubMipSearchTest {
  private static final int MOST_ROUNDS = 10_000;

  private final Knapsack knapsack = new Knapsack(1, 40);
  private final Problem problem = Problems.minimising(knapsack.model());
  private final WorkCounter work = new WorkCounter();

  private SubMipSearch start(double objectiveToBeat, long nodeLimit) {
    return start(problem, objectiveToBeat, nodeLimit);
  }

  private SubMipSearch start(Problem neighbourhood, double objectiveToBeat, long nodeLimit) {
    SearchContext nested = SearchContext.ofSubMip(0, Toolkit.load(List.of()), 1, 0, work);
    Pseudocosts.Update pseudocosts = new Pseudocosts(problem.columnCount()).totals();
    return new SubMipSearch(
        new SubMipSolver.Request(
            neighbourhood, objectiveToBeat, List.of(), pseudocosts, nodeLimit, 0),
        nested,
        work);
  }

  private static SubMip.State finish(SubMipSearch search) {
    SubMip.State state = SubMip.State.PAUSED;
    for (int round = 0; round < MOST_ROUNDS && state == SubMip.State.PAUSED; round++) {
      state = search.advance();
    }
    return state;
  }

  @Test
  void pausesBetweenRoundsAndChargesItsWorker() {
    SubMipSearch search = start(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
    assertEquals(SubMip.State.PAUSED, search.advance());
    assertTrue(work.ticks() > 0);
    assertEquals(SubMip.State.EXHAUSTED, finish(search));
    assertEquals(knapsack.optimum(), problem.objective(search.best()), 1e-6);
  }

  @Test
  void findsASolutionThatIsOneStepBetter() {
    SubMipSearch search = start(knapsack.optimum() + 1, Long.MAX_VALUE);
    assertEquals(SubMip.State.EXHAUSTED, finish(search));
    assertEquals(knapsack.optimum(), problem.objective(search.best()), 1e-6);
  }

  @Test
  void findsNothingThatBeatsTheOptimum() {
    SubMipSearch search = start(knapsack.optimum(), Long.MAX_VALUE);
    assertEquals(SubMip.State.EXHAUSTED, finish(search));
    assertNull(search.best());
  }

  @Test
  void givesUpAtItsNodeLimit() {
    assertEquals(SubMip.State.GAVE_UP, finish(start(Double.POSITIVE_INFINITY, 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 40})
  void fixedColumnsKeepTheirValuesAndTheirCosts(int fixed) {
    SubMipSearch whole = start(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
    finish(whole);
    double[] lower = problem.lower().clone();
    double[] upper = problem.upper().clone();
    System.arraycopy(whole.best(), 0, lower, 0, fixed);
    System.arraycopy(whole.best(), 0, upper, 0, fixed);

    SubMipSearch part =
        start(problem.withBounds(lower, upper), knapsack.optimum() + 1, Long.MAX_VALUE);

    assertEquals(SubMip.State.EXHAUSTED, finish(part));
    assertTrue(FeasibilityCheck.holds(problem.withBounds(lower, upper), part.best()));
    assertEquals(knapsack.optimum(), problem.objective(part.best()), 1e-6);
  }

  @Test
  void aRowThatTheFixedColumnsViolateLeavesNothing() {
    SubMipSearch search =
        start(
            problem.withBounds(problem.upper(), problem.upper()),
            Double.POSITIVE_INFINITY,
            Long.MAX_VALUE);

    assertEquals(SubMip.State.EXHAUSTED, finish(search));
    assertNull(search.best());
  }
}
