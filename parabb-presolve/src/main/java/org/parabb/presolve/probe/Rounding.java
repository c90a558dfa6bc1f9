package org.parabb.presolve.probe;

/** Takes back the safety margin that propagation leaves on a bound, where that is all there is. */
final class Rounding {
  /** Well above the margin, and so far below the tolerances that no row can tell. */
  static final double NOISE = 1e-12;

  private Rounding() {}

  /** Returns the nearest integer if it differs only by noise, and otherwise the value. */
  static double snap(double value) {
    double whole = Math.rint(value) + 0.0;
    return isSame(value, whole) ? whole : value;
  }

  /** Returns whether two values are finite and differ only by noise. */
  static boolean isSame(double value, double other) {
    return Math.abs(value - other) <= NOISE * Math.min(1e3, Math.max(1, Math.abs(value)));
  }
}
