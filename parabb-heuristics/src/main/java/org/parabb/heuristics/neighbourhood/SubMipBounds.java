package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.engine.SubMip;

/**
 * The bounds of a sub-MIP. Only integer columns are narrowed; continuous ones keep their global
 * bounds, which leaves presolve more freedom than implied ones do.
 */
final class SubMipBounds {
  private final SearchContext context;
  private final double[] lower;
  private final double[] upper;

  /** The integer columns that are not fixed globally, and those of them that are fixed here. */
  private int candidates;

  private int fixed;

  /** Starts from the global bounds. */
  SubMipBounds(SearchContext context) {
    this.context = context;
    Domain domain = context.domain();
    lower = new double[domain.columnCount()];
    upper = new double[domain.columnCount()];
    Arrays.setAll(lower, domain::globalLower);
    Arrays.setAll(upper, domain::globalUpper);
    for (int column : context.integerColumns()) {
      candidates += isFree(column) ? 1 : 0;
    }
    context.addWork(10L * lower.length);
  }

  /** Gives the integers the domain's bounds, widened as far as allowed to hold a rounded point. */
  void narrowToDomain(double @Nullable [] keptPoint) {
    Domain domain = context.domain();
    for (int column : context.integerColumns()) {
      if (isFree(column)) {
        double low = domain.lower(column);
        double high = domain.upper(column);
        if (keptPoint != null) {
          low = Math.min(low, Math.rint(keptPoint[column]));
          high = Math.max(high, Math.rint(keptPoint[column]));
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
  void fix(int[] columns, double[] point, double share) {
    for (int place = 0; place < columns.length && fixedShare() < share; place++) {
      fix(columns[place], point[columns[place]]);
    }
    context.addWork(5L * columns.length);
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
    return context.startSubMip(lower, upper, nodeLimit);
  }

  SubMip startSubMipOnPlateau() {
    return context.startSubMipOnPlateau(lower, upper);
  }

  private boolean isFree(int column) {
    return lower[column] < upper[column];
  }
}
