package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class SingletonRowsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "singleton-rows";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(3, 6));
    draft.anyRows(draft.between(1, 4), columns);
    for (int count = draft.between(1, 3); count > 0; count--) {
      draft.anyRow(draft.pick(1, columns), draft.nonzero(4));
    }
  }
}
