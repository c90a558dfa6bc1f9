package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class BinaryShiftingTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "binary-shifting";
  }

  @Override
  protected void generate(Draft draft) {
    int lower = draft.nonzero(4);
    draft.column(lower, lower + 1, true);
    draft.anyColumns(draft.between(2, 5));
    draft.anyRows(draft.between(2, 5), draft.allColumns());
  }
}
