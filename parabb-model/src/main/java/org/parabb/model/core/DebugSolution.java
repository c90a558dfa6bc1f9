package org.parabb.model.core;

import org.parabb.model.numerics.Tolerances;

/**
 * A known solution that travels with a {@link Problem}, so that each step of a solve can be checked
 * against it. No step reads it to decide anything, and no check is charged as work. Immutable.
 *
 * @param values the solution, in the problem's columns
 * @param names for each column, the name of the user's column that it stems from
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record DebugSolution(double[] values, String[] names) {
  /** What each line of the log about a debug solution starts with. */
  public static final String PREFIX = "Debug solution: ";

  /**
   * The debug solution holds only within the tolerances itself, and derived rows add up its errors.
   */
  private static final double TOLERANCE = 10 * Tolerances.FEASIBILITY;

  /** Returns whether an excess among numbers of the given size is more than such an error. */
  public static boolean isViolation(double excess, double magnitude) {
    return excess > TOLERANCE * Math.max(1, Math.abs(magnitude));
  }

  /** Returns the line of the log that blames a step. */
  public static String cutOffBy(String step, String detail) {
    return PREFIX + "cut off by " + step + ": " + detail;
  }

  /** Returns the debug solution of a problem that has only the given columns. */
  public DebugSolution select(int[] columns) {
    DebugSolution part = new DebugSolution(new double[columns.length], new String[columns.length]);
    for (int column = 0; column < columns.length; column++) {
      part.values[column] = values[columns[column]];
      part.names[column] = names[columns[column]];
    }
    return part;
  }

  /** Returns whether a column's value is within the given bounds. */
  public boolean isWithin(int column, double lower, double upper) {
    return !isViolation(Math.max(lower - values[column], values[column] - upper), values[column]);
  }

  /** Returns by how much it violates a row that is part of two arrays, or zero if it does not. */
  public double violation(
      int[] columns, double[] coefficients, int start, int end, double lower, double upper) {
    double activity = 0;
    double largestTerm = 0;
    for (int entry = start; entry < end; entry++) {
      double term = coefficients[entry] * values[columns[entry]];
      activity += term;
      largestTerm = Math.max(largestTerm, Math.abs(term));
    }
    double excess = Math.max(lower - activity, activity - upper);
    return isViolation(excess, largestTerm) ? excess : 0;
  }

  /** Returns a column's name and value, for the log. */
  public String describe(int column) {
    return names[column] + " = " + values[column];
  }
}
