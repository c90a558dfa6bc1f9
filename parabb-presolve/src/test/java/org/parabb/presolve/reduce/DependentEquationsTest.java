package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class DependentEquationsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "dependent-equations";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = draft.anyColumns(draft.between(4, 6));
    double[] combination = new double[columns.length];
    for (int count = draft.between(2, 3); count > 0; count--) {
      int[] row = draft.pick(3, columns);
      double[] values = draft.coefficients(row.length, 3);
      draft.equation(row, values);
      int multiple = draft.nonzero(3);
      for (int k = 0; k < row.length; k++) {
        combination[row[k]] += multiple * values[k];
      }
    }
    combination[0] += draft.oneIn(8) ? 1 : 0;
    double rhs = draft.activity(columns, combination) + (draft.oneIn(8) ? 1 : 0);
    draft.row(rhs, rhs, columns, combination);
    draft.anyRows(draft.between(0, 2), columns);
  }
}
