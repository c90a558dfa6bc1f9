package org.parabb.presolve.reduce;

import java.util.Arrays;
import org.parabb.presolve.Draft;

/** Rows of literals that hold at a draft's planted point, but for a rare one. */
final class BinaryDrafts {
  private BinaryDrafts() {}

  /** Adds "at most one" or "exactly one" of some literals, of which one is true when planted. */
  static void clique(Draft draft, int[] columns, boolean equality) {
    int chosen = draft.between(equality ? 0 : -1, columns.length - 1);
    double[] values = new double[columns.length];
    int negated = 0;
    for (int k = 0; k < columns.length; k++) {
      boolean isTrue = k == chosen || draft.oneIn(60);
      values[k] = (draft.planted(columns[k]) == 1) == isTrue ? 1 : -1;
      negated += values[k] < 0 ? 1 : 0;
    }
    double scale = draft.oneIn(3) ? draft.nonzero(3) : 1;
    double bound = scale * (1 - negated);
    draft.row(
        equality || scale < 0 ? bound : -Draft.INF,
        equality || scale > 0 ? bound : Draft.INF,
        columns,
        Arrays.stream(values).map(value -> scale * value).toArray());
  }

  /** Adds rows that tie a column to a binary, with tight and with loose coefficients. */
  static void variableBounds(Draft draft, int column, int[] binaries) {
    for (int count = draft.between(1, 3); count > 0; count--) {
      int[] pair = {column, draft.pick(1, binaries)[0]};
      draft.anyRow(pair, draft.nonzero(2), draft.nonzero(8));
    }
  }
}
