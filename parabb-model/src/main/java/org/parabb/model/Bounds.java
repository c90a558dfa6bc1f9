package org.parabb.model;

import org.parabb.model.numerics.Tolerances;

/** Checks the bounds that a user gives, and makes those of magnitude 1e20 or more infinite. */
final class Bounds {
  private Bounds() {}

  static double lower(double bound, String kind, Object owner) {
    if (!(bound < Tolerances.INFINITE_BOUND)) {
      throw refusal(kind, owner, "lower bound is " + bound + "; use a number below 1e20, or minus");
    }
    return bound <= -Tolerances.INFINITE_BOUND ? Double.NEGATIVE_INFINITY : bound + 0.0;
  }

  static double upper(double bound, String kind, Object owner) {
    if (!(bound > -Tolerances.INFINITE_BOUND)) {
      throw refusal(kind, owner, "upper bound is " + bound + "; use a number above -1e20, or");
    }
    return bound >= Tolerances.INFINITE_BOUND ? Double.POSITIVE_INFINITY : bound + 0.0;
  }

  private static IllegalArgumentException refusal(String kind, Object owner, String fault) {
    return new IllegalArgumentException(
        kind + " " + owner + ": the " + fault + " infinity for none");
  }
}
