package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class FixedColumnsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "fixed-columns";
  }

  @Override
  protected void generate(Draft draft) {
    draft.anyColumns(draft.between(2, 5));
    int value = draft.between(-3, 3);
    draft.column(value, value, draft.oneIn(2));
    draft.anyRows(draft.between(2, 5), draft.allColumns());
  }
}
