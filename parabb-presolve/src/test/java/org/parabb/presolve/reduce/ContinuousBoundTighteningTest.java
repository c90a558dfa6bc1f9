package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class ContinuousBoundTighteningTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "continuous-bounds";
  }

  @Override
  protected void generate(Draft draft) {
    draft.column(0, Draft.INF, false);
    draft.column(-20, 20, false);
    draft.anyColumns(draft.between(2, 4));
    draft.anyRows(draft.between(3, 5), draft.allColumns());
  }
}
