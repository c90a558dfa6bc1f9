package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.VectorView;

/**
 * The bounds of a sub-MIP. Only integer columns are narrowed; continuous ones keep their global
 * bounds, which leaves presolve more freedom than implied ones do.
 */
final class SubMipBounds {
  private final HeuristicView view;
  private final double[] lower;
  private final double[] upper;

  /** The integer columns that are not fixed globally, and those of them that are fixed here. */
  private int candidates;

  private int fixed;

  /** Starts from the global bounds. */
  SubMipBounds(HeuristicView view) {
    this.view = view;
    lower = new double[view.columnCount()];
    upper = new double[view.columnCount()];
    Arrays.setAll(lower, view::globalLower);
    Arrays.setAll(upper, view::globalUpper);
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      candidates += isFree(column) ? 1 : 0;
    }
    view.work().add(10L * lower.length);
  }

  /** Gives the integers the domain's bounds, widened as far as allowed to hold a rounded point. */
  void narrowToDomain(@Nullable VectorView keptPoint) {
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      if (isFree(column)) {
        double low = view.localLower(column);
        double high = view.localUpper(column);
        if (keptPoint != null) {
          low = Math.min(low, Math.rint(keptPoint.get(column)));
          high = Math.max(high, Math.rint(keptPoint.get(column)));
        }
        lower[column] = Math.max(lower[column], low);
        upper[column] = Math.min(upper[column], high);
        fixed += lower[column] == upper[column] ? 1 : 0;
      }
    }
  }

  /** Returns the number of integer columns that are not fixed. */
  int freeCount() {
    return candidates - fixed;
  }

  double fixedShare() {
    return candidates == 0 ? 1 : fixed / (double) candidates;
  }

  /** Fixes columns at a rounded point, in order and without propagation, up to a share. */
  void fix(int[] columns, VectorView point, double share) {
    for (int place = 0; place < columns.length && fixedShare() < share; place++) {
      fix(columns[place], point.get(columns[place]));
    }
    view.work().add(5L * columns.length);
  }

  /** Fixes an integer column, if it is free, at the value that it can take nearest to this one. */
  void fix(int column, double value) {
    if (isFree(column)) {
      lower[column] = Math.max(lower[column], Math.min(upper[column], Math.rint(value)));
      upper[column] = lower[column];
      fixed++;
    }
  }

  SubMip startSubMip(long nodeLimit) {
    return view.startSubMip(lower, upper, nodeLimit);
  }

  SubMip startSubMipOnPlateau() {
    return view.startSubMipOnPlateau(lower, upper);
  }

  private boolean isFree(int column) {
    return lower[column] < upper[column];
  }
}
