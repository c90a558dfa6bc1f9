package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class NegligibleTermsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "negligible-terms";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = new int[draft.between(2, 3)];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = draft.column(draft.between(-2, 0), draft.between(1, 3), true);
    }
    int divisor = draft.between(5, 12);
    draft.column(0, 1, draft.oneIn(2));
    draft.column(draft.between(-1, 0), 1, draft.oneIn(2));
    int[] row = draft.allColumns();
    for (int count = draft.between(1, 2); count > 0; count--) {
      double[] values = draft.coefficients(row.length, 2);
      for (int column : columns) {
        values[column] *= divisor;
      }
      double room = draft.between(0, 2 * divisor) / 2.0;
      double activity = draft.activity(row, values);
      if (draft.oneIn(2)) {
        draft.row(-Draft.INF, activity + room, row, values);
      } else {
        draft.row(activity - room, Draft.INF, row, values);
      }
    }
  }
}
