package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.Problem;
import org.parabb.presolve.Draft;
import org.parabb.presolve.PresolveChecks;
import org.parabb.presolve.ReductionContract;

final class ImpliedRowsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "implied-rows";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = new int[4];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = draft.column(0, draft.oneIn(2) ? Draft.INF : 9, draft.oneIn(3));
      draft.plant(columns[k], draft.between(0, 1));
    }
    for (int count = draft.between(2, 3); count > 0; count--) {
      draft.atMost(draft.pick(3, columns), 1, 1, draft.oneIn(5) ? -1 : 2);
    }
    for (int count = draft.between(1, 2); count > 0; count--) {
      double lower = draft.oneIn(2) ? -Draft.INF : -draft.between(0, 12);
      draft.row(lower, draft.between(2, 12), draft.pick(2, columns), draft.coefficients(2, 2));
    }
  }

  @Test
  void keepsOneOfTwoRowsThatImplyEachOther() {
    Draft draft = new Draft(0, true);
    int[] columns = {draft.column(0, Draft.INF, false), draft.column(0, 0, false)};
    draft.setCost(columns[0], -1);
    draft.row(-Draft.INF, 4, columns, 1, 1);
    draft.row(-Draft.INF, 8, columns, 2, 1);
    Problem reduced = new PresolveChecks(draft.build(), reduction()::equals, 0).optimum().problem();
    assertEquals(1, Arrays.stream(reduced.rowUpper()).filter(Double::isFinite).count());
  }
}
