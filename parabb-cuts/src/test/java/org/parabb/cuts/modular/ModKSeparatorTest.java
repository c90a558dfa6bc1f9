package org.parabb.cuts.modular;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.cuts.engine.RandomProblem.INFINITY;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.cuts.engine.SeparatorContract;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.RandomStream;

class ModKSeparatorTest extends SeparatorContract {
  @Override
  protected IndexedSeparator separator() {
    return new ModKSeparator();
  }

  @Test
  void sumsTheRowsThatEachLeaveOutOneColumn() {
    for (int prime : new int[] {3, 5, 7}) {
      RandomProblem problem = new RandomProblem(prime + 1, new RandomStream(0));
      double[] ones = new double[prime + 1];
      Arrays.fill(ones, 1);
      for (int column = 0; column <= prime; column++) {
        problem.column(column, -1, 0, 1, true);
        double[] others = ones.clone();
        others[column] = 0;
        problem.row(-INFINITY, others, prime - 1);
      }
      int[] columns = new int[prime + 1];
      Arrays.setAll(columns, column -> column);
      SparseRow expected = new SparseRow(columns, ones, -INFINITY, prime - 1);
      assertTrue(rootCuts(problem.build()).contains(expected), "modulo " + prime);
    }
  }
}
