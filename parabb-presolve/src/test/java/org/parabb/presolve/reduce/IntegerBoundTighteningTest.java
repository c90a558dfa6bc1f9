package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class IntegerBoundTighteningTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "integer-bounds";
  }

  @Override
  protected void generate(Draft draft) {
    int[] wide = {draft.column(0, 9, true), draft.column(-5, 5, true)};
    draft.anyRow(wide, draft.coefficients(2, 5));
    draft.anyColumns(draft.between(1, 4));
    draft.anyRows(draft.between(2, 4), draft.allColumns());
  }
}
