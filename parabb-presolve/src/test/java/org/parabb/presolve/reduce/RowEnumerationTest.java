package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

class RowEnumerationTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "row-enumeration";
  }

  @Override
  protected void generate(Draft draft) {
    int[] binaries = draft.binaries(7);
    for (int count = draft.between(1, 3); count > 0; count--) {
      int[] picked = draft.pick(draft.between(3, 6), binaries);
      draft.anyRow(picked, draft.coefficients(picked.length, 5));
    }
    for (int column : draft.anyColumns(draft.between(0, 2))) {
      BinaryDrafts.variableBounds(draft, column, binaries);
    }
    BinaryDrafts.clique(draft, draft.pick(3, binaries), draft.oneIn(2));
    draft.anyRows(1, draft.allColumns());
  }
}
