package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class DualBoundArgumentsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "dual-bounds";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(2, 3));
    draft.setCost(draft.column(0, Draft.INF, false), draft.between(0, 4));
    draft.column(draft.oneIn(3) ? -Draft.INF : 0, Draft.INF, false);
    int[] shared = draft.allColumns();
    for (int count = draft.between(1, 3); count > 0; count--) {
      int[] row = draft.pick(3, shared);
      if (!draft.oneIn(4)) {
        row[0] = draft.column(0, draft.oneIn(4) ? 30 : Draft.INF, false);
        draft.setCost(row[0], draft.between(-1, 3));
      }
      draft.anyRow(row, draft.coefficients(row.length, 3));
    }
    draft.anyRows(draft.between(0, 1), columns);
  }
}
