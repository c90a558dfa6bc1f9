package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class ImpliedFreeSubstitutionTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "implied-free-substitution";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(4, 6));
    for (int count = draft.between(1, 2); count > 0; count--) {
      double bound = draft.oneIn(2) ? Draft.INF : 25;
      int free = draft.column(-bound, bound, draft.oneIn(3));
      int[] others = draft.pick(4, columns);
      draft.equation(new int[] {free, others[0], others[1]}, draft.coefficients(3, 3));
      draft.anyRow(new int[] {free, others[2], others[3]}, draft.coefficients(3, 4));
    }
    draft.anyRows(draft.between(1, 3), draft.allColumns());
  }
}
