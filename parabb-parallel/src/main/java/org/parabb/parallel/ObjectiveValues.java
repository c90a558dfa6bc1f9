package org.parabb.parallel;

import java.util.OptionalDouble;

/** How results and progress reports present an objective, a bound and the gap between them. */
final class ObjectiveValues {
  private ObjectiveValues() {}

  static OptionalDouble ifFinite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  /** Returns |objective - bound| / |objective|: zero if they are equal, empty if not finite. */
  static OptionalDouble gap(double objective, double bound) {
    double distance = Math.abs(objective - bound);
    return ifFinite(distance == 0 ? 0 : distance / Math.abs(objective));
  }
}
