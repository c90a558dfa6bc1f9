package org.parabb.parallel.effort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.Stress;

class RoundPlannerTest {
  private static final long LONG_SEARCH = 1000 * WorkCounter.TICKS_PER_UNIT;
  private static final long SMALL_REPLICA = 1000;

  @Test
  void workersDoubleUpToTheCapButOnlyWithNodesToFeedThem() {
    RoundPlanner planner = new RoundPlanner(6, 1, SMALL_REPLICA, false, Stress.NONE);
    assertEquals(1, planner.workers(LONG_SEARCH, 1_000_000, 1));
    for (int expected : new int[] {2, 4, 6, 6}) {
      assertEquals(expected, planner.workers(LONG_SEARCH, 1_000_000, 1000));
    }
  }

  @Test
  void lanesMakeUpForWorkersWithoutNodesWithinTheCap() {
    RoundPlanner planner = new RoundPlanner(64, 1, SMALL_REPLICA, false, Stress.NONE);
    assertEquals(8, planner.trialLanes(1));
    assertEquals(2, planner.trialLanes(3));
    assertEquals(1, planner.trialLanes(16));
    assertEquals(1, new RoundPlanner(1, 1, SMALL_REPLICA, false, Stress.NONE).trialLanes(1));
  }
}
