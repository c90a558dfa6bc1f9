package org.parabb.presolve.reduce;

import java.util.Arrays;
import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class ParallelRowsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "parallel-rows";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(3, 5));
    draft.anyRows(draft.between(0, 2), columns);
    int[] shared = draft.pick(draft.between(2, 4), columns);
    double[] pattern = draft.coefficients(shared.length, 3);
    for (int count = draft.between(2, 4); count > 0; count--) {
      int multiple = draft.nonzero(3);
      int[] row = Arrays.copyOf(shared, shared.length + (draft.oneIn(4) ? 1 : 0));
      double[] values = draft.coefficients(row.length, 3);
      for (int k = 0; k < row.length; k++) {
        if (k < shared.length) {
          values[k] = multiple * pattern[k];
        } else {
          row[k] = draft.anyColumns(1)[0];
        }
      }
      if (draft.oneIn(5)) {
        draft.equation(row, values);
      } else {
        draft.anyRow(row, values);
      }
    }
  }
}
