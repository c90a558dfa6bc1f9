package org.parabb.cuts.modular;

import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;

/**
 * Writes each integer column as {@code x = origin + direction * y} with an integer y &gt;= 0,
 * measured from the global bound that is nearer to the LP solution. Rounding a coefficient of y
 * down then costs the cut a violation in proportion to y's value, its <em>distance</em>.
 *
 * <p>A column with no usable bound has the origin zero and an infinite distance: its y has no sign,
 * and its coefficient must never be rounded.
 */
final class ShiftedColumns {
  /** Farther bounds count as none, which keeps all sums exact in a long. */
  private static final double LARGEST_ORIGIN = 1e6;

  private final int[] origins;
  private final boolean[] reflected;
  private final double[] distances;

  ShiftedColumns(SeparationView view) {
    int count = view.columnCount();
    origins = new int[count];
    reflected = new boolean[count];
    distances = new double[count];
    for (int column = 0; column < count; column++) {
      if (view.problem().isInteger(column)) {
        shift(column, view.value(column), view.globalLower(column), view.globalUpper(column));
      }
    }
    view.work().add(8L * count);
  }

  private void shift(int column, double value, double lower, double upper) {
    double below = Math.abs(lower) <= LARGEST_ORIGIN ? value - lower : Double.POSITIVE_INFINITY;
    double above = Math.abs(upper) <= LARGEST_ORIGIN ? upper - value : Double.POSITIVE_INFINITY;
    reflected[column] = above < below;
    double distance = reflected[column] ? above : below;
    distances[column] = distance <= Tolerances.INTEGRALITY ? 0 : distance;
    if (distance < Double.POSITIVE_INFINITY) {
      origins[column] =
          (int) (reflected[column] ? Tolerances.floor(upper) : Tolerances.ceil(lower));
    }
  }

  int count() {
    return origins.length;
  }

  long origin(int column) {
    return origins[column];
  }

  /** Returns 1 if y grows with x, and else -1. */
  int direction(int column) {
    return reflected[column] ? -1 : 1;
  }

  /** Returns y's value, which is exactly zero at a bound. */
  double distance(int column) {
    return distances[column];
  }
}
