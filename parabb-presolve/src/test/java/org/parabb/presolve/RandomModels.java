package org.parabb.presolve;

import java.util.Arrays;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;

/** Small models with something for most reductions, for the tests of the exported API. */
final class RandomModels {
  private RandomModels() {}

  /** Returns a model with short rows, parallel rows, parallel columns and slack columns. */
  static Model reducible(long seed, boolean linear, Sense sense) {
    Draft draft = new Draft(seed, linear);
    int[] columns = draft.anyColumns(draft.between(3, 12));
    for (int count = draft.between(2, 9); count > 0; count--) {
      int[] picked = draft.pick(draft.between(1, 5), columns);
      double[] values = draft.coefficients(picked.length, 3);
      int row = draft.anyRow(picked, values);
      if (draft.oneIn(4)) {
        int ratio = draft.nonzero(2);
        draft.anyRow(picked, Arrays.stream(values).map(value -> ratio * value).toArray());
      } else if (draft.oneIn(4)) {
        int slack = draft.column(0, draft.oneIn(2) ? Draft.INF : 3, false);
        draft.builder().addCoefficient(row, slack, draft.nonzero(2));
      }
    }
    if (draft.oneIn(2)) {
      addMultiple(draft, draft.pick(1, columns)[0]);
    }
    ModelBuilder builder = draft.builder();
    return builder.setSense(sense).setObjectiveConstant(draft.between(-5, 5)).build();
  }

  private static void addMultiple(Draft draft, int column) {
    Model model = draft.builder().build();
    int ratio = draft.nonzero(2);
    int copy = draft.column(0, draft.between(1, 3), false);
    draft.setCost(copy, ratio * model.cost(column));
    for (int row = 0; row < model.rowCount(); row++) {
      int entry = Arrays.binarySearch(model.rowColumns(row), column);
      if (entry >= 0) {
        draft.builder().addCoefficient(row, copy, ratio * model.rowCoefficients(row)[entry]);
      }
    }
  }
}
