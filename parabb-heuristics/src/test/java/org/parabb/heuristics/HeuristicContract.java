package org.parabb.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.model.core.Problem;
import org.parabb.model.extension.Plugins;

/** What every heuristic must do. Each one's test inherits these. */
public abstract class HeuristicContract {
  protected static final int SEEDS = 10;

  /** Returns a new instance. */
  protected abstract Heuristic create();

  /** Returns a problem of the kind that the heuristic is made for. */
  protected abstract Problem suitableProblem(int seed);

  /** Returns whether it starts from a solution. */
  protected boolean needsIncumbent() {
    return false;
  }

  /** Returns whether a second call on the same input tries something else. */
  protected boolean variesItsCalls() {
    return false;
  }

  /** Returns the root of a suitable problem. */
  protected TestHost host(int seed) {
    return TestHost.at(suitableProblem(seed), seed, needsIncumbent());
  }

  @Test
  void isRegisteredAsAService() {
    Plugins<Heuristic> all = Plugins.load(Heuristic.class, "heuristic", List.of());
    assertEquals(all.size() - 1, all.without(List.of(create().name())).size());
  }

  @Test
  void findsSolutionsOfSuitableProblems() {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      TestHost host = host(seed);
      double before = host.cutOff();
      Outcome outcome = host.call(create(), Long.MAX_VALUE);
      assertEquals(host.cutOff() < before, outcome == Outcome.FOUND);
      found += outcome == Outcome.FOUND ? 1 : 0;
    }
    assertTrue(found > SEEDS / 2, "found " + found);
  }

  @Test
  void keepsTheTrailThatItWasGiven() {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Problem problem : SampleProblems.all(seed)) {
        TestHost host = TestHost.at(problem, seed, needsIncumbent());
        int trailSize = host.branch();
        host.call(create(), Long.MAX_VALUE);
        assertTrue(trailSize > 0);
        assertTrue(host.shortestTrail() >= trailSize);
      }
    }
  }

  @Test
  void findsTheSameWhenPausedOften() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TestHost whole = host(seed);
      TestHost sliced = host(seed);
      assertEquals(whole.call(create(), Long.MAX_VALUE), sliced.call(create(), 1));
      assertArrayEquals(whole.incumbent(), sliced.incumbent());
      assertEquals(whole.nextRandom(), sliced.nextRandom());
    }
  }

  @Test
  void repeatsItsResultAndItsWork() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TestHost first = host(seed);
      TestHost second = host(seed);
      first.call(create(), Long.MAX_VALUE);
      second.call(create(), Long.MAX_VALUE);
      assertArrayEquals(first.incumbent(), second.incumbent());
      assertEquals(first.work().ticks(), second.work().ticks());
    }
  }

  @Test
  void countsAtLeastATickForEachColumn() {
    TestHost host = host(0);
    long before = host.work().ticks();
    host.call(create(), Long.MAX_VALUE);
    assertTrue(host.work().ticks() - before >= host.columnCount());
  }

  @Test
  void runsTwiceOnOneInputOnlyIfItVariesItsCalls() {
    TestHost host = host(0);
    Heuristic heuristic = create();
    host.rejectSolutions();
    host.call(heuristic, Long.MAX_VALUE);
    assertTrue(variesItsCalls() || host.call(heuristic, Long.MAX_VALUE) == Outcome.SKIPPED);
  }

  @Test
  void endsWithNothingWhereThereIsNoSolution() {
    TestHost host = TestHost.at(SampleProblems.oddCycle(), 0, false);
    assertTrue(host.call(create(), Long.MAX_VALUE) != Outcome.FOUND);
  }
}
