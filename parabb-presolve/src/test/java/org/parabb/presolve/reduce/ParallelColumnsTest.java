package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.parabb.presolve.Draft;
import org.parabb.presolve.PresolveChecks;
import org.parabb.presolve.ReductionContract;

final class ParallelColumnsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "parallel-columns";
  }

  @Override
  protected void generate(Draft draft) {
    int[] others = draft.anyColumns(3);
    int[] parallel = draft.anyColumns(draft.between(2, 4));
    double[] multiples = draft.coefficients(parallel.length, draft.between(1, 3));
    int unitCost = draft.between(-2, 2);
    for (int k = 0; k < parallel.length; k++) {
      draft.setCost(parallel[k], unitCost * multiples[k] + (draft.oneIn(3) ? draft.nonzero(2) : 0));
    }
    for (int count = draft.between(1, 3); count > 0; count--) {
      int factor = draft.nonzero(2);
      double[] values = draft.coefficients(others.length + parallel.length, 3);
      for (int k = 0; k < parallel.length; k++) {
        values[parallel[k]] = factor * multiples[k];
      }
      draft.anyRow(draft.allColumns(), values);
    }
    draft.anyRows(draft.between(0, 1), others);
  }

  @Test
  void keepsTheCheapestOfDuplicatesInAPartition() {
    Draft draft = new Draft(0, false);
    int[] columns = draft.binaries(3);
    draft.setCost(columns[0], 5);
    draft.setCost(columns[1], 2);
    draft.setCost(columns[2], 3);
    draft.row(1, 1, columns, 1, 1, 1);
    assertArrayEquals(
        new double[] {2},
        new PresolveChecks(draft.build(), reduction()::equals, 0).optimum().problem().cost());
  }

  @Test
  void aFreeSumIsSplitIntoNonbasicColumns() {
    checkDuals(5328);
  }
}
