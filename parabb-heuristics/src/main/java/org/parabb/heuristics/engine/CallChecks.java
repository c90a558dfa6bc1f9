package org.parabb.heuristics.engine;

import org.parabb.conflict.Sides;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.Tolerances;

/**
 * The checks of what a heuristic hands to its view. Each message goes on from "heuristic NAME
 * failed".
 */
final class CallChecks {
  private CallChecks() {}

  /** Requires a finite number for each column. */
  static void requireFinite(String what, double[] values, Problem problem) {
    requireOnePerColumn(what, values, problem);
    for (int column = 0; column < values.length; column++) {
      if (!Double.isFinite(values[column])) {
        throw new IllegalArgumentException(
            "its "
                + what
                + " has "
                + values[column]
                + " for column "
                + column
                + "; use finite numbers");
      }
    }
  }

  private static void requireOnePerColumn(String what, double[] values, Problem problem) {
    if (values.length != problem.columnCount()) {
      throw new IllegalArgumentException(
          "its "
              + what
              + " has "
              + values.length
              + " values; give one for each of the "
              + problem.columnCount()
              + " columns");
    }
  }

  /** Requires a whole bound on an integer column. */
  static void requireDecision(int side, double bound, Problem problem) {
    int column = Sides.column(side);
    if (column < 0 || column >= problem.columnCount()) {
      throw new IllegalArgumentException(
          "it decided on column "
              + column
              + ", but there are "
              + problem.columnCount()
              + " columns");
    }
    if (!problem.isInteger(column)) {
      throw new IllegalArgumentException(
          "it decided on the continuous column " + column + "; decide on integer columns only");
    }
    if (bound != Math.rint(bound)) {
      throw new IllegalArgumentException(
          "it decided on the bound " + bound + " for column " + column + "; use a whole number");
    }
  }

  /**
   * Requires a number of changes that lies between those at the call's start and those made by now.
   */
  static void requireBacktrack(int count, int first, int last) {
    if (count < first || count > last) {
      throw new IllegalArgumentException(
          "it backtracked to "
              + count
              + " changes; use a changeCount() of this call, from "
              + first
              + " to "
              + last);
    }
  }

  /** Returns the problem within copies of some bounds, which are whole for its integers. */
  static Problem neighbourhood(Problem problem, double[] lower, double[] upper) {
    requireOnePerColumn("sub-MIP's array of lower bounds", lower, problem);
    requireOnePerColumn("sub-MIP's array of upper bounds", upper, problem);
    double[] least = lower.clone();
    double[] most = upper.clone();
    for (int column = 0; column < least.length; column++) {
      if (!(least[column] <= most[column])) {
        throw new IllegalArgumentException(
            "its sub-MIP has the bounds "
                + least[column]
                + " and "
                + most[column]
                + " for column "
                + column
                + "; give two numbers, the lower one first");
      }
      least[column] = narrowed(least[column], problem.lower(column), problem.isInteger(column));
      most[column] = -narrowed(-most[column], -problem.upper(column), problem.isInteger(column));
    }
    return problem.withBounds(least, most);
  }

  private static double narrowed(double lower, double problemLower, boolean isInteger) {
    if (lower < problemLower || lower <= -Tolerances.INFINITE_BOUND) {
      return problemLower;
    }
    if (lower >= Tolerances.INFINITE_BOUND) {
      return Double.POSITIVE_INFINITY;
    }
    return isInteger && lower != Math.rint(lower) ? Tolerances.ceil(lower) : lower;
  }
}
