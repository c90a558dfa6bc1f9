package org.parabb.parallel.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;

class SolutionPoolTest {
  private static final int INTEGERS = 40;

  private final SolutionPool pool = new SolutionPool(integers(), new WorkCounter());

  /** The last column is continuous. */
  private static boolean[] integers() {
    boolean[] integer = new boolean[INTEGERS + 1];
    Arrays.fill(integer, 0, INTEGERS, true);
    return integer;
  }

  private void add(double objective, int firstOne, int endOfOnes) {
    double[] values = new double[INTEGERS + 1];
    Arrays.fill(values, firstOne, endOfOnes, 1);
    values[INTEGERS] = objective;
    pool.add(new Solution(values, values, objective, ""));
  }

  private List<Double> objectives() {
    return pool.solutions().collect(Solution::objective).castToList();
  }

  @Test
  void ofSolutionsWithTheSameIntegersTheBestStays() {
    add(5, 0, 3);
    add(6, 0, 3);
    add(7, 0, 4);
    add(4, 0, 3);
    assertEquals(List.of(4.0, 7.0), objectives());
  }

  @Test
  void aFullPoolDropsANearCopyBeforeAWorseSolutionThatIsDifferent() {
    add(100, 15, INTEGERS);
    for (int step = 1; step <= SolutionPool.CAPACITY; step++) {
      add(step, 0, step);
    }
    assertEquals(SolutionPool.CAPACITY, objectives().size());
    assertTrue(objectives().containsAll(List.of(1.0, 100.0)), objectives().toString());
  }
}
