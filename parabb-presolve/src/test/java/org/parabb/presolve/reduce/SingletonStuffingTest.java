package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class SingletonStuffingTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "singleton-stuffing";
  }

  @Override
  protected void generate(Draft draft) {
    int[] others = draft.anyColumns(2);
    draft.anyRows(1, others);
    int[] row = {draft.binaries(1)[0], others[0], 0, 0, 0, 0};
    double[] values = draft.coefficients(row.length, 3);
    int side = draft.nonzero(1);
    for (int k = 2; k < row.length; k++) {
      row[k] = draft.column(draft.between(-1, 0), draft.oneIn(8) ? Draft.INF : 2, draft.oneIn(6));
      draft.setCost(row[k], -side * Math.signum(values[k]) * draft.between(0, 5));
    }
    if (side > 0) {
      draft.atMost(row, values);
    } else {
      draft.atLeast(row, values);
    }
  }
}
