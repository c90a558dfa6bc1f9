package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.Problem;
import org.parabb.presolve.Draft;
import org.parabb.presolve.PresolveChecks;
import org.parabb.presolve.ReductionContract;

final class ResidueClassesTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "residue-classes";
  }

  @Override
  protected void generate(Draft draft) {
    int[] columns = new int[draft.between(3, 4)];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = draft.column(draft.between(-2, 0), draft.between(1, 8), true);
    }
    int[] row = draft.pick(draft.between(2, 3), columns);
    int modulus = draft.between(2, 5);
    double[] values = draft.coefficients(row.length, 3);
    for (int k = 1; k < row.length; k++) {
      values[k] *= modulus;
    }
    double rhs = draft.activity(row, values) + (draft.oneIn(5) ? 1 : 0);
    draft.row(rhs, rhs, row, values);
    draft.anyRows(draft.between(0, 2), columns);
  }

  @Test
  void letsAnIntegerDoubletonOfAnyRatioBeSubstituted() {
    Draft draft = new Draft(0, false);
    int[] columns = {draft.column(0, 50, true), draft.column(0, 50, true)};
    draft.row(101, 101, columns, 3, 5);
    Set<String> enabled = Set.of(reduction(), "doubleton-equations");
    Problem reduced = new PresolveChecks(draft.build(), enabled::contains, 0).optimum().problem();
    assertEquals(1, reduced.columnCount());
  }
}
