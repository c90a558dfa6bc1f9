package org.parabb.bench.campaign;

import java.util.Optional;

/** The other solvers that answers are compared with. */
enum Peer {
  HIGHS,
  SCIP;

  /**
   * A peer's answer.
   *
   * @param point its best solution, if it has one
   */
  record Answer(Claim claim, Optional<double[]> point) {
    static final Answer FAILED = new Answer(Claim.FAILED, Optional.empty());

    /** Says whether a solution that passed the exact check refutes this answer. */
    boolean isRefutedBy(Draft draft, double[] witness) {
      double known = draft.objective(witness);
      return claim == Claim.INFEASIBLE
          || (claim == Claim.OPTIMAL
              && point
                  .filter(
                      values ->
                          draft.sign() * (draft.objective(values) - known) > Judge.margin(known))
                  .isPresent());
    }
  }

  /** What a peer says it has proved; {@code FAILED} covers a crash, a hang and a refused model. */
  enum Claim {
    OPTIMAL,
    INFEASIBLE,
    NOTHING,
    FAILED
  }

  String label() {
    return this == HIGHS ? "HiGHS" : "SCIP";
  }
}
