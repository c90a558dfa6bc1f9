package org.parabb.model.core;

/**
 * The requirement {@code sign * x[column] <= 0} while a binary column has a given value. It says
 * what a big-M row would, where there is no M.
 */
public record IndicatorBound(int binary, boolean value, int column, int sign) {
  /** Returns by how much a point, with its binary rounded, breaks this; at most zero if not. */
  public double violation(double[] point) {
    return (point[binary] > 0.5) == value ? sign * point[column] : 0;
  }
}
