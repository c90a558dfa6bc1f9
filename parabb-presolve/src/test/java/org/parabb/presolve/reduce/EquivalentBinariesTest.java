package org.parabb.presolve.reduce;

import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;

class EquivalentBinariesTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "equivalent-binaries";
  }

  @Override
  protected void generate(Draft draft) {
    int[] binaries = draft.binaries(6);
    for (int count = draft.between(6, 12); count > 0; count--) {
      BinaryDrafts.clique(draft, draft.pick(draft.oneIn(4) ? 3 : 2, binaries), draft.oneIn(8));
    }
    draft.anyColumns(2);
    draft.anyRows(2, draft.allColumns());
  }
}
