package org.parabb.conflict.clique;

import org.parabb.conflict.Sides;
import org.parabb.model.core.Problem;

/**
 * A <em>literal</em> is one of the {@link Sides} of a binary column, and is true once that side is
 * raised: the lower side says x = 1 and the upper side x = 0. {@link Sides#opposite} negates it.
 */
public final class Literals {
  private Literals() {}

  /** Returns whether a column is integer with the bounds 0 and 1. */
  public static boolean isBinary(Problem problem, int column) {
    return problem.integer()[column]
        && problem.lower()[column] == 0
        && problem.upper()[column] == 1;
  }

  /** Returns whether a literal is true within bounds that are given by side. */
  public static boolean isTrue(int literal, double[] bounds) {
    return bounds[literal] >= Sides.fixingBound(literal);
  }

  /** Returns a literal's value, x or 1 - x, at a point. */
  public static double value(int literal, double[] point) {
    double value = point[Sides.column(literal)];
    return Sides.isUpper(literal) ? 1 - value : value;
  }

  /** Returns the bound that a problem gives to any side. */
  static double bound(Problem problem, int side) {
    int column = Sides.column(side);
    return Sides.isUpper(side) ? 0.0 - problem.upper()[column] : problem.lower()[column];
  }
}
