package org.parabb.bench.compare;

import org.parabb.bench.common.Reference;
import org.parabb.bench.common.Report;
import org.parabb.model.Sense;

/**
 * How far a solve has stayed from the known optimum y. For a value x the gap is |x - y| / max(|x|,
 * |y|), after Berthold. It is 1 if there is no x or the signs differ, and 0 once x has reached y.
 *
 * @param primal the gap of the solution; NaN if nothing is known of the instance
 * @param dual likewise of the bound
 * @param lacksSolution whether the instance has a solution and the solve found none
 */
record Gaps(double primal, double dual, boolean lacksSolution) {
  /**
   * A wrong or failed solve has found nothing. Where there is no optimum, only a proof closes the
   * dual gap.
   */
  static Gaps of(Outcome outcome, Reference known) {
    Report report = outcome.isFault() ? Report.FAILED : outcome.report();
    if (Double.isFinite(report.secondsToSolve()) && known.kind() != Reference.Kind.UNKNOWN) {
      return new Gaps(0, 0, false);
    }
    return switch (known.kind()) {
      case OPTIMAL, BEST_KNOWN ->
          new Gaps(
              excess(report.objective(), known.value(), outcome.sense()),
              excess(known.value(), report.bound(), outcome.sense()),
              !report.hasSolution());
      case INFEASIBLE, UNBOUNDED -> new Gaps(0, 1, false);
      case UNKNOWN -> new Gaps(Double.NaN, Double.NaN, false);
    };
  }

  /** Returns the gap by which one value is worse than another. */
  static double excess(double worse, double better, Sense sense) {
    double excess = sense == Sense.MAXIMIZE ? better - worse : worse - better;
    if (!Double.isFinite(excess)) {
      return 1;
    }
    if (excess <= 0 || Reference.agree(better, worse)) {
      return 0;
    }
    return Math.min(1, excess / Math.max(Math.abs(worse), Math.abs(better)));
  }
}
