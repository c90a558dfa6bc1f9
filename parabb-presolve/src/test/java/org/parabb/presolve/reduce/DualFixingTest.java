package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class DualFixingTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "dual-fixing";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(3, 5));
    draft.anyRows(draft.between(1, 3), columns);
    int sign = draft.nonzero(1);
    double lower = draft.oneIn(2) ? -Draft.INF : -4;
    int unlocked = draft.column(lower, draft.oneIn(2) ? Draft.INF : 5, draft.oneIn(2));
    draft.setCost(unlocked, draft.oneIn(2) ? 0 : draft.nonzero(3));
    for (int count = draft.between(0, 3); count > 0; count--) {
      int[] others = draft.pick(2, columns);
      int[] row = {unlocked, others[0], others[1]};
      draft.atMost(row, sign * draft.between(1, 3), draft.nonzero(3), draft.nonzero(3));
    }
  }
}
