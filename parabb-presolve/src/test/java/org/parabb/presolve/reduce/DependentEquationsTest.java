package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.Draft;
import org.parabb.presolve.ReductionContract;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.engine.Presolver;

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

  @Test
  void keepsEveryNodeOfANetworkInAMip() {
    assertEquals(2, rowsLeftOfTriangle(false));
    assertEquals(3, rowsLeftOfTriangle(true));
  }

  private int rowsLeftOfTriangle(boolean hasInteger) {
    SparseMatrix nodes =
        new SparseMatrix(
            3,
            new int[] {0, 2, 4, 6},
            new int[] {0, 1, 1, 2, 0, 2},
            new double[] {1, -1, 1, -1, -1, 1});
    double[] demands = {1, 1, -2};
    Problem.Columns arcs =
        new Problem.Columns(
            new double[3],
            new double[3],
            new double[] {9, 9, 9},
            new boolean[] {hasInteger, false, false});
    Presolver presolver =
        new Presolver(
            new Problem(arcs, 0, nodes, demands, demands),
            new Permissions(false, true, new BitSet()),
            reduction()::equals,
            1,
            new WorkCounter());
    return presolver.finish().problem().rowCount();
  }
}
