package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.engine.SubMip;

/**
 * The bounds of a sub-MIP. Integer columns start from the domain's; continuous ones keep their
 * global bounds, which leaves presolve more freedom than implied ones do.
 */
final class SubMipBounds {
  private final SearchContext context;
  private final double[] lower;
  private final double[] upper;

  /** The integer columns that are not fixed globally, and those of them that are fixed here. */
  private int candidates;

  private int fixed;

  /** Takes the domain's bounds, widened as far as is globally valid to hold a rounded point. */
  SubMipBounds(SearchContext context, double @Nullable [] keptPoint) {
    this.context = context;
    Domain domain = context.domain();
    lower = new double[domain.columnCount()];
    upper = new double[domain.columnCount()];
    Arrays.setAll(lower, domain::globalLower);
    Arrays.setAll(upper, domain::globalUpper);
    for (int column : context.integerColumns()) {
      if (lower[column] < upper[column]) {
        double low = domain.lower(column);
        double high = domain.upper(column);
        if (keptPoint != null) {
          low = Math.min(low, Math.rint(keptPoint[column]));
          high = Math.max(high, Math.rint(keptPoint[column]));
        }
        lower[column] = Math.max(lower[column], low);
        upper[column] = Math.min(upper[column], high);
        candidates++;
        fixed += lower[column] == upper[column] ? 1 : 0;
      }
    }
    context.addWork(10L * lower.length);
  }

  double fixedShare() {
    return candidates == 0 ? 1 : fixed / (double) candidates;
  }

  /** Fixes columns at a rounded point, in order and without propagation, up to a share. */
  void fix(int[] columns, double[] point, double share) {
    for (int place = 0; place < columns.length && fixedShare() < share; place++) {
      int column = columns[place];
      if (lower[column] < upper[column]) {
        lower[column] = Math.max(lower[column], Math.min(upper[column], Math.rint(point[column])));
        upper[column] = lower[column];
        fixed++;
      }
    }
    context.addWork(5L * columns.length);
  }

  SubMip startSubMip(long nodeLimit) {
    return context.startSubMip(lower, upper, nodeLimit);
  }
}
