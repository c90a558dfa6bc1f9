package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class SingletonColumnsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "singleton-columns";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(3, 5));
    draft.anyRows(draft.between(1, 3), columns);
    for (int count = draft.between(1, 3); count > 0; count--) {
      double lower = draft.oneIn(2) ? -Draft.INF : draft.between(-9, 0);
      double upper = draft.oneIn(2) ? Draft.INF : draft.between(1, 9);
      int[] others = draft.pick(2, columns);
      int[] row = {draft.column(lower, upper, draft.oneIn(3)), others[0], others[1]};
      draft.anyRow(row, draft.nonzero(2), draft.nonzero(4), draft.nonzero(4));
    }
  }
}
