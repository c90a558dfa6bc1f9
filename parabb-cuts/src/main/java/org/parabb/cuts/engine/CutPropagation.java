package org.parabb.cuts.engine;

import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.Tolerances;

/**
 * Tightens the bounds of integers by one pass over a cut: with all its other terms at their least,
 * a term can rise only by the room that is left below the limit.
 */
public final class CutPropagation {
  /** The share of the summed terms that their rounding errors stay far below. */
  private static final double RELATIVE_ERROR = 1e-12;

  private CutPropagation() {}

  /** Applies a cut with an upper bound only, and returns whether any bound changed. */
  public static boolean tighten(SparseRow cut, Domain domain) {
    int[] columns = cut.indices();
    double[] values = cut.values();
    double room = cut.upper() + Tolerances.FEASIBILITY;
    for (int k = 0; k < columns.length; k++) {
      double least = Math.abs(values[k]) * domain.bound(Sides.ofTerm(columns[k], values[k]));
      room += RELATIVE_ERROR * Math.abs(least) - least;
    }
    domain.work().add(10 + 6L * columns.length);
    boolean changed = false;
    for (int k = 0; k < columns.length && room >= 0; k++) {
      int side = Sides.ofTerm(columns[k], values[k]);
      int opposite = Sides.opposite(side);
      double size = Math.abs(values[k]);
      if (domain.isInteger(columns[k])
          && room < -size * (domain.bound(side) + domain.bound(opposite))) {
        double bound = Tolerances.ceil(-domain.bound(side) - room / size);
        changed |= bound > domain.bound(opposite);
        domain.assume(opposite, bound);
      }
    }
    return changed;
  }
}
