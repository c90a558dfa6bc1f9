package org.parabb.presolve.reduce;

import org.junit.jupiter.api.Test;
import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class DoubletonEquationsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "doubleton-equations";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(4, 7));
    for (int count = draft.between(1, 3); count > 0; count--) {
      draft.equation(draft.pick(2, columns), draft.coefficients(2, 4));
    }
    draft.anyRows(draft.between(1, 4), columns);
  }

  @Test
  void boundsThatOnlyRoundingKeepsApartGiveDualsTheRightSign() {
    checkDuals(7153);
  }
}
