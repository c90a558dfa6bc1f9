package org.parabb.bench.compare;

import org.parabb.bench.common.Reference;
import org.parabb.bench.common.Report;
import org.parabb.model.Sense;

/**
 * One checked solve, as a line of the journal holds it. Beside a status, an objective, a bound and
 * nodes, its report has the fields that are named here. Its {@code seconds} are those that count.
 */
record Outcome(Report report) {
  static final String INSTANCE = "instance";
  static final String PERMUTATION = "permutation";
  static final String SEED = "seed";
  static final String SOLVER = "solver";

  /** The solver's {@link Entrant#identity}. */
  static final String VERSION = "version";

  /** A checksum of the instance's file, and its known answer. */
  static final String INPUT = "input";

  static final String MAXIMISES = "maximises";
  static final String PEAK_BYTES = "peakBytes";
  static final String PRIMAL_INTEGRAL = "primalIntegral";

  /** Why the answer is wrong, or why there is none. */
  static final String CAUSE = "cause";

  /** The status of a process that ran far past its limit. */
  static final String KILLED = "killed";

  Heat heat() {
    return new Heat(
        report.text(INSTANCE),
        Integer.parseInt(report.text(PERMUTATION)),
        Integer.parseInt(report.text(SEED)));
  }

  String solver() {
    return report.text(SOLVER);
  }

  Sense sense() {
    return Boolean.parseBoolean(report.text(MAXIMISES)) ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  /**
   * Returns the objective of a solution that has passed the checks, turned so that less is better.
   */
  double checkedCost() {
    if (isFault()) {
      return Double.NaN;
    }
    return sense() == Sense.MAXIMIZE ? -report.objective() : report.objective();
  }

  /** Returns this outcome, as a wrong one if another's checked solution refutes it. */
  Outcome facing(Outcome debugSolution) {
    // No solution refutes that there are better ones.
    if (isFault()
        || report.status().equals("unbounded")
        || report.status().equals(Report.NO_OPTIMUM)) {
      return this;
    }
    return new Reference(Reference.Kind.BEST_KNOWN, debugSolution.report.objective())
        .contradiction(report, sense(), Rules.GAP)
        .map(
            cause ->
                new Outcome(
                    report
                        .asWrong()
                        .with(CAUSE, cause + ", by a solution from " + debugSolution.solver())))
        .orElse(this);
  }

  /** Says whether the answer is proved, right and on time. */
  boolean isSolved(double limit) {
    return report.secondsToSolve() <= limit;
  }

  /** Returns the time that goes into a mean: the limit, unless it is solved. */
  double chargedSeconds(double limit) {
    return isSolved(limit) ? report.seconds() : limit;
  }

  /** Returns the status, and {@code late} for a proof that came after the limit. */
  String status(double limit) {
    return report.secondsToSolve() > limit ? "late" : report.status();
  }

  boolean isWrong() {
    return report.status().equals(Report.WRONG);
  }

  /** Says whether the answer is wrong, or the process crashed or was killed. */
  boolean isFault() {
    return !report.text(CAUSE).isEmpty();
  }
}
