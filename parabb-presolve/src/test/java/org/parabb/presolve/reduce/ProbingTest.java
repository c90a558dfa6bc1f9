package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

class ProbingTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "probing";
  }

  @Override
  protected void generate(Draft draft) {
    int[] binaries = draft.binaries(6);
    for (int column : draft.anyColumns(draft.between(0, 3))) {
      BinaryDrafts.variableBounds(draft, column, binaries);
    }
    for (int count = draft.between(1, 4); count > 0; count--) {
      BinaryDrafts.clique(draft, draft.pick(draft.between(2, 3), binaries), draft.oneIn(4));
    }
    draft.anyRows(draft.between(1, 3), draft.allColumns());
  }
}
