package org.parabb.bench.campaign;

import java.util.Optional;
import java.util.OptionalDouble;
import org.parabb.model.Status;

/**
 * What a solve says of a model.
 *
 * @param gap the relative gap that it was allowed
 * @param warned whether its solution may miss a row by the noise of the row's largest term
 */
record Claim(
    Status status,
    Optional<double[]> solution,
    OptionalDouble objective,
    OptionalDouble bound,
    double gap,
    boolean warned) {

  /** Returns a claim of a status and nothing else. */
  static Claim of(Status status) {
    return new Claim(
        status, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 0, false);
  }
}
