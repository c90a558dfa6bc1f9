package org.parabb.model.numerics;

/** Every tolerance that the correctness of an answer rests on. */
public final class Tolerances {
  /** How far a solution may violate a row or a bound. */
  public static final double FEASIBILITY = 1e-6;

  /** How far an integer column may be from an integer. */
  public static final double INTEGRALITY = 1e-6;

  /** How far a basic variable of an optimal LP may violate a bound. */
  public static final double LP_PRIMAL = 1e-7;

  /** How far a reduced cost of an optimal LP may have the wrong sign. */
  public static final double LP_DUAL = 1e-7;

  /** The default relative gap at which a solution counts as optimal. */
  public static final double RELATIVE_GAP = 1e-4;

  /** The absolute gap at which a solution counts as optimal. */
  public static final double ABSOLUTE_GAP = 1e-6;

  /** The smallest difference between computed values of order one that is not rounding noise. */
  public static final double EPSILON = 1e-9;

  /** Input bounds of this magnitude or more are infinite, and are stored as IEEE infinities. */
  public static final double INFINITE_BOUND = 1e20;

  private Tolerances() {}

  /** Returns how far a bound may be from an objective and still meet it, whatever the gap. */
  public static double closedGap(double objective) {
    return Math.max(ABSOLUTE_GAP, EPSILON * Math.abs(objective));
  }

  /** Returns whether {@code value} is within {@link #INTEGRALITY} of an integer. */
  public static boolean isIntegral(double value) {
    return Math.abs(value - Math.rint(value)) <= INTEGRALITY;
  }

  /** Rounds an upper bound of an integer down, forgiving {@link #INTEGRALITY}. Never gives -0. */
  public static double floor(double value) {
    return Math.floor(value + INTEGRALITY) + 0.0;
  }

  /** Rounds a lower bound of an integer up, forgiving {@link #INTEGRALITY}. Never gives -0. */
  public static double ceil(double value) {
    return Math.ceil(value - INTEGRALITY) + 0.0;
  }
}
