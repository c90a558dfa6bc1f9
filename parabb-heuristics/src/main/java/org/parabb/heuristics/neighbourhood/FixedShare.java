package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.heuristics.engine.SearchContext;

/**
 * The share that the domain has fixed of the integer columns that are not fixed globally. It reads
 * each change on the trail once, as long as nothing that it has read is taken back.
 */
final class FixedShare {
  private final Domain domain;
  private final boolean[] counted;
  private int candidates;
  private int fixed;
  private int seen;

  FixedShare(SearchContext context) {
    domain = context.domain();
    counted = new boolean[domain.columnCount()];
    for (int column : context.integerColumns()) {
      candidates += domain.globalLower(column) < domain.globalUpper(column) ? 1 : 0;
    }
    context.addWork(3L * context.integerColumns().length);
  }

  /** Returns the share. */
  double share() {
    Trail trail = domain.trail();
    domain.work().add(4L * (trail.size() - seen));
    for (; seen < trail.size(); seen++) {
      int column = Sides.column(trail.side(seen));
      if (!counted[column] && domain.isInteger(column) && domain.isFixed(column)) {
        counted[column] = true;
        fixed++;
      }
    }
    return candidates == 0 ? 1 : fixed / (double) candidates;
  }

  /** Starts over, after a backtrack. */
  void recount() {
    Arrays.fill(counted, false);
    fixed = 0;
    seen = 0;
  }
}
