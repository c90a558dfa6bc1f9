package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

class CliqueMergingTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "clique-merging";
  }

  @Override
  protected void generate(Draft draft) {
    int[] binaries = draft.binaries(7);
    for (int count = draft.between(8, 20); count > 0; count--) {
      BinaryDrafts.clique(draft, draft.pick(draft.between(2, 4), binaries), draft.oneIn(12));
    }
    draft.anyColumns(1);
    draft.anyRows(2, draft.allColumns());
  }
}
