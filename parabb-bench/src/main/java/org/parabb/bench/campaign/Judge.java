package org.parabb.bench.campaign;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Fault.Kind;
import org.parabb.model.Status;

/** Holds claims about one model against what exact arithmetic knows of it. For one thread. */
final class Judge {
  /** Objective values count as equal within this share of their magnitude, or of 1. */
  private static final double OBJECTIVE_TOLERANCE = 1e-6;

  /** From this cost on, a column is a penalty. */
  private static final double HUGE_COST = 1e6;

  /** The rows' tolerance explains far less than this share of an optimum beside penalties. */
  private static final double FAR_BELOW = 1e-3;

  /** A side that is typed with 15 digits is off by less than this share of itself. */
  private static final double LAST_DIGIT = 1e-14;

  /** A side moves by no more than this, which is far within the tolerance. */
  private static final double MOST_SIDE_ROUNDING = 1e-8;

  private final Draft draft;
  private final Optional<double[]> witness;

  /** The best value of the witness and of the exact optimum, which counts in any case. */
  private final Optional<Double> known;

  private final Optional<ExactLp.Answer> exact;

  /** Takes the best point that is known to satisfy the model exactly. */
  Judge(Draft draft, Optional<double[]> witness) {
    this(draft, witness, CaseAnalysis.trySolve(draft));
  }

  /** Takes the answer of case analysis too, if that can solve the model. */
  Judge(Draft draft, Optional<double[]> witness, Optional<ExactLp.Answer> exact) {
    this.draft = draft;
    this.exact = exact;
    Optional<double[]> best =
        Stream.concat(witness.stream(), exact.flatMap(ExactLp.Answer::point).stream())
            .min(Comparator.comparingDouble(point -> draft.sign() * draft.objective(point)));
    known = best.map(draft::objective);
    // In binary, the doubles nearest to an exact optimum may be too coarse for a witness.
    this.witness = draft.reading == Reading.DECIMAL ? best : witness;
  }

  static double margin(double objective) {
    return OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(objective));
  }

  Draft draft() {
    return draft;
  }

  Optional<double[]> witness() {
    return witness;
  }

  boolean knowsSolution() {
    return known.isPresent();
  }

  /** Returns the first fault of a claim; a numerical failure comes last. */
  Optional<Fault> fault(Claim claim) {
    return claim
        .solution()
        .flatMap(values -> solutionFault(claim, values))
        .or(() -> known.flatMap(value -> boundFault(claim, value)))
        .or(() -> statusFault(claim));
  }

  private Optional<Fault> solutionFault(Claim claim, double[] values) {
    double actual = draft.objective(values);
    double reported = claim.objective().orElse(Double.NaN);
    boolean hasValue = claim.status() != Status.UNBOUNDED;
    if (hasValue && !(Math.abs(actual - reported) <= margin(actual))) {
      return Kind.WRONG_OBJECTIVE.found("reported " + reported + " for a solution worth " + actual);
    }
    return ExactCheck.violation(draft, values, claim.warned())
        .flatMap(Kind.INFEASIBLE_SOLUTION::found)
        .or(
            () ->
                hasValue
                    ? gainOutsideBounds(values).or(() -> belowOptimum(actual))
                    : Optional.empty());
  }

  /**
   * A value outside its bounds can gain by its own cost. It can also gain through its rows; then
   * the solution beats every point within the bounds, even those that use the rows' tolerance.
   */
  private Optional<Fault> gainOutsideBounds(double[] values) {
    double[] inside = values.clone();
    boolean moved = false;
    for (int index = 0; index < inside.length; index++) {
      Column column = draft.columns.get(index);
      double nearest = column.clamp(values[index]);
      boolean off = column.semi() && Math.abs(values[index]) < Math.abs(nearest - values[index]);
      inside[index] = off ? 0 : nearest;
      moved |= inside[index] != values[index];
    }
    double actual = draft.objective(values);
    double honest = draft.objective(inside);
    if (moved
        && !beats(actual, honest)
        && optimum().filter(best -> beats(actual, best)).isPresent()) {
      honest = optimumWithin(row -> ExactCheck.allowance(row, values)).orElse(honest);
    }
    return beats(actual, honest)
        ? Kind.GAIN_OUTSIDE_BOUND.found(
            "a solution is worth " + actual + ", but within the bounds " + honest)
        : Optional.empty();
  }

  /** Elsewhere a point that uses the rows' tolerance may rightly be far better than the optimum. */
  private Optional<Fault> belowOptimum(double actual) {
    boolean penalised =
        draft.reading == Reading.DECIMAL
            && draft.columns.stream().anyMatch(column -> Math.abs(column.cost()) >= HUGE_COST);
    return optimum()
        .filter(
            best ->
                penalised
                    && draft.sign() * (best - actual) > FAR_BELOW * Math.max(1, Math.abs(best)))
        .flatMap(
            best ->
                Kind.BELOW_OPTIMUM.found(
                    "a solution is worth " + actual + ", but the optimum is " + best));
  }

  private Optional<Fault> boundFault(Claim claim, double value) {
    if (claim.status() == Status.INFEASIBLE) {
      return Kind.WRONG_INFEASIBLE.found("a solution is worth " + value);
    }
    if (claim.bound().isEmpty()) {
      return Optional.empty();
    }
    double bound = claim.bound().getAsDouble();
    String said = claim.status().label() + " with the bound " + bound;
    if (boundedness() == Boundedness.UNBOUNDED) {
      return Kind.MISSED_UNBOUNDED.found(said);
    }
    return draft.sign() * (bound - value) <= margin(value)
        ? Optional.empty()
        : Kind.WRONG_BOUND.found(said + ", but a solution is worth " + value);
  }

  private Optional<Fault> statusFault(Claim claim) {
    double objective = claim.objective().orElse(Double.NaN);
    double bound = claim.bound().orElse(Double.NaN);
    double allowed = claim.gap() * Math.abs(objective) + margin(objective);
    return switch (claim.status()) {
      case OPTIMAL ->
          Math.abs(objective - bound) <= allowed
              ? Optional.empty()
              : Kind.OPEN_GAP.found("optimal at " + objective + " with the bound " + bound);
      case INFEASIBLE -> infeasibleByLastDigit();
      case UNBOUNDED ->
          boundedness() == Boundedness.BOUNDED
              ? Kind.WRONG_UNBOUNDED.found("exact arithmetic bounds the objective")
              : Optional.empty();
      case NUMERICAL_FAILURE ->
          Kind.NUMERICAL_FAILURE.found("objective " + objective + ", bound " + bound);
      default -> Optional.empty();
    };
  }

  /** Whoever types 1361.33333333333 means a third. That refutes infeasibility, but no bound. */
  private Optional<Fault> infeasibleByLastDigit() {
    if (draft.reading != Reading.DECIMAL || exact.isEmpty()) {
      return Optional.empty();
    }
    return optimumWithin(Judge::sideRounding)
        .flatMap(
            value ->
                Kind.WRONG_INFEASIBLE.found(
                    "with sides moved in their 15th digit, a solution is worth " + value));
  }

  private static double sideRounding(Line row) {
    double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
    boolean isCut =
        Double.isFinite(side) && Reading.DECIMAL.of(side).precision() >= Reading.SAFE_DIGITS - 1;
    return isCut ? Math.min(MOST_SIDE_ROUNDING, LAST_DIGIT * Math.abs(side)) : 0;
  }

  /** Returns the exact optimum after each row's sides have moved apart. */
  private Optional<Double> optimumWithin(ToDoubleFunction<Line> room) {
    Draft wide = draft.copy();
    wide.rows.replaceAll(
        row ->
            row.within(
                row.lower() - room.applyAsDouble(row), row.upper() + room.applyAsDouble(row)));
    return optimum(CaseAnalysis.solve(wide));
  }

  private Optional<Double> optimum() {
    return exact.flatMap(this::optimum);
  }

  private Optional<Double> optimum(ExactLp.Answer answer) {
    return answer.unbounded() ? Optional.empty() : answer.point().map(draft::objective);
  }

  private Boundedness boundedness() {
    return exact
        .map(answer -> answer.unbounded() ? Boundedness.UNBOUNDED : Boundedness.BOUNDED)
        .orElseGet(() -> Boundedness.of(draft));
  }

  private boolean beats(double value, double rival) {
    return draft.sign() * (rival - value) > margin(rival);
  }
}
