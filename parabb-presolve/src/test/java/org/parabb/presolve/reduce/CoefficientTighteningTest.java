package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class CoefficientTighteningTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "coefficient-tightening";
  }

  @Override
  protected void generate(Draft draft) {
    int flow = draft.column(0, draft.between(2, 6), draft.oneIn(2));
    int lower = draft.between(-1, 1);
    int open = draft.column(lower, lower + draft.between(1, 2), true);
    draft.plant(open, lower + 1);
    int sign = draft.nonzero(1);
    double bigM = draft.between(7, 40);
    double bound = sign * (draft.between(0, 1) - bigM * lower);
    int[] link = {flow, open};
    draft.row(
        sign > 0 ? -Draft.INF : bound, sign > 0 ? bound : Draft.INF, link, sign, -sign * bigM);
    draft.anyColumns(draft.between(2, 4));
    draft.anyRows(draft.between(2, 4), draft.allColumns());
  }
}
