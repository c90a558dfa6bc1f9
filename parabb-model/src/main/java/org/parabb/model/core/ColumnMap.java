package org.parabb.model.core;

import org.jspecify.annotations.Nullable;

/** The way between a problem and one that was reduced from it. Any thread may use it. */
public interface ColumnMap {
  /** About the work of {@link #reduceRow} for each entry of its result. */
  long TICKS_PER_ROW_ENTRY = 100;

  /** Returns the original number of a column of the reduced problem. */
  int originalColumn(int column);

  /** Returns the point of the original problem that a reduced one stands for, integers rounded. */
  double[] restorePoint(double[] reduced);

  /** Likewise for a point of the relaxation, with nothing rounded. */
  double[] restoreFractionalPoint(double[] reduced);

  /**
   * Returns the reduced point of an original one. A feasible point stays feasible unless a dual
   * reduction removed it in favour of another that is as good.
   */
  double[] reducePoint(double[] point);

  /**
   * Returns a row of original columns in the reduced ones, or null if it uses a column that is no
   * linear function of those.
   */
  @Nullable SparseRow reduceRow(SparseRow row);

  /** Returns about how much work the mapping of a point is. */
  long mappingTicks();
}
