package org.parabb.presolve.reduce;

import java.util.Arrays;
import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class SparsificationTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "sparsification";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.pick(6, draft.anyColumns(6));
    int length = draft.between(3, 4);
    double[] pattern = draft.coefficients(length, 2);
    draft.equation(Arrays.copyOf(columns, length), pattern);
    for (int count = draft.between(1, 3); count > 0; count--) {
      int multiple = draft.nonzero(2);
      double[] values = draft.coefficients(columns.length, 3);
      for (int k = 0; k < length; k++) {
        values[k] = draft.oneIn(5) ? draft.between(-3, 3) : multiple * pattern[k];
      }
      draft.anyRow(columns, values);
    }
  }
}
