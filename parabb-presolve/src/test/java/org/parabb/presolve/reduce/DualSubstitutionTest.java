package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

final class DualSubstitutionTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "dual-substitution";
  }

  @Override
  protected void generate(Draft draft) {
    int[] others = draft.anyColumns(2);
    int[] row = new int[draft.between(2, 4)];
    double[] values = new double[row.length];
    int side = draft.nonzero(1);
    int range = 0;
    for (int k = 1; k < row.length; k++) {
      int upper = draft.between(1, 3);
      row[k] = draft.column(0, upper, draft.oneIn(2));
      values[k] = side * draft.between(1, 2);
      range += upper * (int) Math.abs(values[k]);
      draft.setCost(row[k], draft.between(-3, 1));
      draft.atLeast(
          new int[] {row[k], others[0], others[1]},
          draft.oneIn(6) ? -1 : 1,
          draft.nonzero(2),
          draft.nonzero(2));
    }
    row[0] = draft.binaries(1)[0];
    int bigM = range + (draft.oneIn(4) ? draft.nonzero(1) : 0);
    boolean opensAtOne = draft.oneIn(2);
    values[0] = side * (opensAtOne ? -bigM : bigM);
    double bound = (opensAtOne ? 0 : bigM) + (draft.oneIn(4) ? draft.between(1, 2) / 2.0 : 0);
    double other = draft.oneIn(4) ? bound - draft.between(0, 3) : -Draft.INF;
    draft.row(side > 0 ? other : -bound, side > 0 ? bound : -other, row, values);
  }
}
