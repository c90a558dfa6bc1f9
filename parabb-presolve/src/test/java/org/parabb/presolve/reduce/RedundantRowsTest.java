package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class RedundantRowsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "redundant-rows";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(3, 6));
    draft.anyRows(draft.between(1, 4), columns);
    int[] loose = draft.pick(draft.between(0, 3), columns);
    draft.row(-draft.between(0, 30), draft.between(0, 30), loose, draft.coefficients(3, 3));
  }
}
