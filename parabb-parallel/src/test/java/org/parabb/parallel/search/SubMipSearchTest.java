package org.parabb.parallel.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.heuristics.SubMip;
import org.parabb.model.convert.Problems;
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
    SearchContext nested = SearchContext.ofSubMip(0, Toolkit.load(List.of()), 1, 0, work);
    Pseudocosts.Update pseudocosts = new Pseudocosts(problem.columnCount()).totals();
    return new SubMipSearch(
        new SubMipSolver.Request(problem, objectiveToBeat, List.of(), pseudocosts, nodeLimit, 0),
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
}
