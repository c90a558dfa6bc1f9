package org.parabb.presolve.postsolve;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * One recorded change of the problem. Immutable. Rows and columns keep their original numbers
 * throughout. A removed row starts as basic with a zero dual, so dropping a redundant one needs no
 * step.
 */
public sealed interface Step
    permits AffineColumn,
        BoundsFromRow,
        CostShift,
        FixedColumn,
        ForcedRow,
        FreeingColumn,
        MergedColumn,
        MergedRow,
        SlackColumn,
        Substitution {
  /** Turns a point of the problem after this step into one of the problem before it. */
  default void undoPrimal(double[] values) {}

  /** Does the same for duals and basis, after {@link #undoPrimal}. Only LPs ask for it. */
  default void undoDual(BasicSolution solution) {}

  /** Turns a point of the problem before this step into one of the problem after it. */
  default void mapPoint(double[] values) {}

  /** Returns the columns without which a row passes this step unchanged. */
  default int[] mappedColumns() {
    return IntArrays.EMPTY_ARRAY;
  }

  /** Rewrites a row in the columns after this step, and returns false if that is impossible. */
  default boolean mapRow(MappedRow row) {
    return true;
  }
}
