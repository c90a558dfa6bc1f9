package org.parabb.cuts.implied;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.parabb.cuts.engine.RandomProblem.INFINITY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.cuts.engine.SeparatorContract;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.RandomStream;

class ImpliedBoundSeparatorTest extends SeparatorContract {
  @Override
  protected IndexedSeparator separator() {
    return new ImpliedBoundSeparator();
  }

  @Test
  void disaggregatesARowThatOneBinaryOpens() {
    RandomProblem problem = new RandomProblem(3, new RandomStream(0));
    problem.column(0, 5, 0, 1, true);
    problem.column(1, -1, 0, 4, false);
    problem.column(2, 1, 0, 6, false);
    problem.row(-INFINITY, new double[] {-10, 1, 1}, 0);
    List<SparseRow> cuts = rootCuts(problem.build());
    assertEquals(1, cuts.size());
    assertEquals(0, cuts.get(0).activity(new double[] {1, 4, 0}) - cuts.get(0).upper(), 1e-9);
    assertEquals(0, cuts.get(0).upper(), 1e-9);
  }
}
