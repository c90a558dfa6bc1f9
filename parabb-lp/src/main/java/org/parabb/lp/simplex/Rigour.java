package org.parabb.lp.simplex;

/**
 * How much a solve does to be sure. A proof in doubles has coefficients that may or may not be
 * zero; each level says how far a variable is taken to move on the strength of one, in the user's
 * units. Where that could undo the proof, the coefficient is examined.
 */
public enum Rigour {
  /** For solves that the search can do without: what doubles cannot prove ends as failed. */
  TRIAL(1e6, 1e10),
  /** What doubles cannot prove is solved again in higher precision. */
  NODE(1e6, 1e10),
  /** Likewise, however far a variable must move: for an LP that is solved once. */
  FULL(1e20, 1e20);

  /** The reach against a bound on the objective, and against a proof of infeasibility. */
  final double boundReach;

  final double farkasReach;

  Rigour(double boundReach, double farkasReach) {
    this.boundReach = boundReach;
    this.farkasReach = farkasReach;
  }
}
