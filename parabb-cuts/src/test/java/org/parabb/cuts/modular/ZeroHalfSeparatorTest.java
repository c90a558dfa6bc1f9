package org.parabb.cuts.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.cuts.engine.RandomProblem.INFINITY;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.cuts.engine.SeparatorContract;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.RandomStream;

class ZeroHalfSeparatorTest extends SeparatorContract {
  @Override
  protected IndexedSeparator separator() {
    return new ZeroHalfSeparator();
  }

  /** Returns the edges of a cycle through the first of some columns. */
  private static Problem cycle(int length, int columnCount) {
    RandomProblem problem = new RandomProblem(columnCount, new RandomStream(0));
    for (int column = 0; column < length; column++) {
      problem.column(column, -1, 0, 1, true);
      double[] edge = new double[length];
      edge[column] = 1;
      edge[(column + 1) % length] = 1;
      problem.row(-INFINITY, edge, 1);
    }
    return problem.build();
  }

  @Test
  void findsAnOddCycleThatSpansManyWords() {
    int[] columns = new int[101];
    double[] ones = new double[101];
    Arrays.setAll(columns, column -> column);
    Arrays.fill(ones, 1);
    assertTrue(rootCuts(cycle(101, 1000)).contains(new SparseRow(columns, ones, -INFINITY, 50)));
  }

  @Test
  void leavesOutALongCutThatHoldsEveryColumn() {
    assertEquals(List.of(), rootCuts(cycle(101, 101)));
  }

  @Test
  void usesARowWithASmallSlack() {
    RandomProblem problem = new RandomProblem(1, new RandomStream(0));
    problem.column(0, -1, 0, 9, true);
    problem.row(-INFINITY, new double[] {2}, 3);
    problem.row(-INFINITY, new double[] {Math.PI}, 1.4 * Math.PI);
    assertEquals(
        List.of(new SparseRow(new int[] {0}, new double[] {1}, -INFINITY, 1)),
        rootCuts(problem.build()));
  }

  @Test
  void roundsNoCoefficientOfAFreeColumn() {
    RandomProblem problem = new RandomProblem(2, new RandomStream(0));
    problem.column(0, -1, 0, 9, true);
    problem.column(1, 0, -INFINITY, INFINITY, true);
    problem.row(-INFINITY, new double[] {2, 1}, 3);
    problem.row(-INFINITY, new double[] {0, -Math.PI}, 0);
    assertEquals(List.of(), rootCuts(problem.build()));
  }
}
