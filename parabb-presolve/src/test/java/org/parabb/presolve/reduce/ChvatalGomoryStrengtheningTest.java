package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.model.core.Problem;
import org.parabb.presolve.Draft;
import org.parabb.presolve.PresolveChecks;
import org.parabb.presolve.ReductionContract;

final class ChvatalGomoryStrengtheningTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "chvatal-gomory-strengthening";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.binaries(4);
    columns[0] = draft.column(draft.between(-1, 0), draft.oneIn(4) ? Draft.INF : 2, true);
    for (int count = draft.between(2, 3); count > 0; count--) {
      int[] row = draft.pick(draft.between(2, 4), columns);
      double[] values = draft.coefficients(row.length, 9);
      if (draft.oneIn(2)) {
        draft.atMost(row, values);
      } else {
        draft.atLeast(row, values);
      }
    }
  }

  @Test
  void turnsAKnapsackOfWhichOneItemFitsIntoAClique() {
    Draft draft = new Draft(0, false);
    draft.row(-Draft.INF, 9, draft.binaries(3), 5, 6, 7);
    Problem reduced = new PresolveChecks(draft.build(), reduction()::equals, 0).optimum().problem();
    assertArrayEquals(new double[] {1, 1, 1}, reduced.rows().values());
    assertEquals(1, reduced.rowUpper()[0]);
  }
}
