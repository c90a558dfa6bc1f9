package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class SingleLockSubstitutionTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "single-lock-substitution";
  }

  @Override
  protected void generate(Draft draft) {
    int[] others = draft.anyColumns(4);
    int column =
        draft.column(draft.oneIn(2) ? -Draft.INF : -30, draft.oneIn(2) ? Draft.INF : 30, false);
    draft.plant(column, draft.between(-2, 2));
    int direction = draft.nonzero(1);
    draft.setCost(column, direction * draft.between(-3, 1));
    int[] pair = draft.pick(2, others);
    if (draft.oneIn(4)) {
      draft.anyRow(new int[] {column, pair[0], pair[1]}, draft.coefficients(3, 3));
    }
    int[] locking = {column, pair[0]};
    double[] values = {direction * draft.between(1, 3), draft.nonzero(3)};
    double upper = draft.activity(locking, values) + draft.between(0, 2);
    draft.row(draft.oneIn(3) ? upper - 3 : -Draft.INF, upper, locking, values);
    for (int count = draft.between(1, 2); count > 0; count--) {
      int[] row = {column, draft.pick(1, others)[0]};
      draft.atLeast(row, direction * draft.between(1, 3), draft.nonzero(3));
    }
    draft.anyRows(draft.between(0, 2), others);
  }
}
