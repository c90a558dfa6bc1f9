package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class CutPropagationTest {
  /** 2 x - 3 y + z <= -8 over integers x and y in [0, 5] and a continuous z. */
  private static final SparseRow CUT =
      new SparseRow(new int[] {0, 1, 2}, new double[] {2, -3, 1}, Double.NEGATIVE_INFINITY, -8);

  private static Domain domain(double continuousLower) {
    RandomProblem problem = new RandomProblem(3, new RandomStream(0));
    problem.column(0, 0, 0, 5, true);
    problem.column(1, 0, 0, 5, true);
    problem.column(2, 0, continuousLower, 100, false);
    return new Domain(problem.build(), new WorkCounter());
  }

  @Test
  void tightensIntegersToTheLastValueThatFits() {
    Domain domain = domain(1);
    assertTrue(CutPropagation.tighten(CUT, domain));
    assertEquals(3, domain.upper(0));
    assertEquals(3, domain.lower(1));
    assertEquals(100, domain.upper(2));
    assertFalse(CutPropagation.tighten(CUT, domain));
  }

  @Test
  void learnsNothingWhereATermIsUnbounded() {
    assertFalse(CutPropagation.tighten(CUT, domain(Double.NEGATIVE_INFINITY)));
  }
}
