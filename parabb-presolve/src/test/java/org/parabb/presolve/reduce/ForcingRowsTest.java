package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class ForcingRowsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "forcing-rows";
  }

  @Override
  protected void generate(Draft draft) {
    int[] forced = new int[draft.between(2, 3)];
    double[] values = draft.coefficients(forced.length, 4);
    boolean atLeastActivity = draft.oneIn(2);
    for (int k = 0; k < forced.length; k++) {
      int lower = draft.between(-2, 2);
      forced[k] = draft.column(lower, lower + 2, draft.oneIn(2));
      draft.plant(forced[k], (values[k] > 0) == atLeastActivity ? lower : lower + 2);
    }
    double activity = draft.activity(forced, values);
    double width = draft.oneIn(2) ? Draft.INF : draft.between(0, 2);
    double rowLower = atLeastActivity ? activity - width : activity;
    draft.row(rowLower, atLeastActivity ? activity : activity + width, forced, values);
    draft.anyColumns(draft.between(2, 4));
    draft.anyRows(draft.between(2, 4), draft.allColumns());
  }
}
