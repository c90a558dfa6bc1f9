package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class ParityEquationsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "parity-equations";
  }

  @Override
  protected void generate(Draft draft) {
    int[] bits = draft.binaries(4);
    if (draft.oneIn(3)) {
      bits[0] = draft.column(-2, 4, true);
    }
    for (int count = draft.between(2, 4); count > 0; count--) {
      int[] row = draft.pick(4, bits);
      row[3] = draft.column(-4, 5, true);
      double[] values = {draft.nonzero(1), draft.nonzero(1), draft.nonzero(3), -2};
      double rhs = draft.activity(row, values) + (draft.oneIn(8) ? 1 : 0);
      draft.row(rhs, rhs, row, values);
    }
    draft.anyRows(draft.between(0, 1), bits);
  }
}
