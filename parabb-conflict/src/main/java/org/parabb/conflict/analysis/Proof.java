package org.parabb.conflict.analysis;

import org.parabb.conflict.domain.Premises;

/**
 * An inequality {@code sum of coefficient * side <= limit} over integer columns, with positive
 * coefficients, that every solution below the cut-off meets. If the objective is one of the rows
 * that it was summed from, its limit falls with the cut-off.
 */
public final class Proof {
  final int[] sides;
  final double[] coefficients;
  double limit;

  /** The cut-off that the limit stands for, or infinity if it does not depend on one. */
  double cutOff;

  Proof(int[] sides, double[] coefficients, double limit, double cutOff) {
    this.sides = sides;
    this.coefficients = coefficients;
    this.limit = limit;
    this.cutOff = cutOff;
  }

  /** Returns the number of terms. */
  public int length() {
    return sides.length;
  }

  /** Returns the limit less the least activity within bounds by side, rounded to the safe side. */
  double slack(double[] bounds) {
    double activity = 0;
    double magnitude = 0;
    for (int term = 0; term < sides.length; term++) {
      double product = coefficients[term] * bounds[sides[term]];
      activity += product;
      magnitude += Math.abs(product);
    }
    return limit - activity + ProofSum.ROUNDING * magnitude;
  }

  /** Returns a proof that says the same now, and has a limit of its own. */
  Proof copy() {
    return new Proof(sides, coefficients, limit, cutOff);
  }

  void lowerCutOff(double newCutOff) {
    if (newCutOff < cutOff && cutOff < Double.POSITIVE_INFINITY) {
      double fall = cutOff - newCutOff;
      limit += ProofSum.ROUNDING * (Math.abs(limit) + fall) - fall;
      cutOff = newCutOff;
    }
  }

  void explain(int side, double bound, int end, Premises premises) {
    premises.addInequality(sides, coefficients, 0, sides.length, limit, side, bound, end);
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(int[] sides, double[] coefficients, double limit, double cutOff) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(sides, coefficients, limit, cutOff);
  }

  /** Puts one together from its parts. */
  public static Proof of(Parts parts) {
    return new Proof(parts.sides(), parts.coefficients(), parts.limit(), parts.cutOff());
  }
}
