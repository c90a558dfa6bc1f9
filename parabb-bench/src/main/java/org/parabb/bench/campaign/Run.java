package org.parabb.bench.campaign;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.campaign.Fault.Kind;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.model.convert.NumericalRisks;
import org.parabb.parallel.Option;
import org.parabb.parallel.Result;
import org.parabb.parallel.SolveListener;
import org.parabb.parallel.Solver;
import org.parabb.parallel.runtime.Insight;
import org.parabb.parallel.runtime.InsightHook;
import org.parabb.parallel.runtime.Stress;
import org.parabb.parallel.runtime.StressHook;

/** One solve by ParaBB, and the judgement of its answer. */
final class Run {
  /** Objective values count as equal within this share of their magnitude, or of 1. */
  private static final double OBJECTIVE_TOLERANCE = 1e-6;

  private final Draft draft;
  private final Model model;
  private final Setting setting;
  private final Observer observer = new Observer();
  private @Nullable Result result;
  private String crash = "";

  Run(Draft draft, Setting setting) {
    this.draft = draft;
    this.setting = setting;
    model = draft.toModel();
    try {
      result = setting.guests().apply(new Solver(setting.options())).solve(model, observer);
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      crash =
          thrown
              + Arrays.stream(thrown.getStackTrace())
                  .limit(3)
                  .map(frame -> " at " + frame)
                  .collect(Collectors.joining());
    }
  }

  static double margin(double objective) {
    return OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(objective));
  }

  Setting setting() {
    return setting;
  }

  Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  Optional<double[]> solution() {
    return result().filter(Result::hasSolution).map(Result::values);
  }

  /** Says whether the solver has warned that its solution misses a row by more than 1e-6. */
  boolean warnedOfNoise() {
    return solution()
        .flatMap(values -> NumericalRisks.ofSolution(model, values))
        .filter(warning -> result != null && result.warnings().contains(warning))
        .isPresent();
  }

  /** Returns how often each technique and event had an effect, zeros included. */
  Map<String, Long> firings() {
    Map<String, Long> counts = new TreeMap<>();
    Insight insight = observer.latest;
    if (insight != null) {
      counts.putAll(insight.events());
      for (Insight.Technique technique : insight.techniques()) {
        counts.put(
            technique.kind().name().toLowerCase(Locale.ROOT) + " " + technique.name(),
            technique.successes());
      }
    }
    return counts;
  }

  /** Judges the answer, given the best point that is known to satisfy the model exactly. */
  Optional<Fault> fault(Optional<double[]> witness) {
    if (result == null) {
      return found(Kind.CRASH, crash);
    }
    Result answer = result;
    return solutionFault(answer)
        .or(() -> bestKnown(witness).flatMap(known -> claimFault(answer, known)))
        .or(() -> determinismFault(answer))
        .or(() -> statusFault(answer));
  }

  /** An exact optimum counts even where doubles cannot hold it closely enough for a witness. */
  private Optional<Double> bestKnown(Optional<double[]> witness) {
    Optional<double[]> optimum =
        CaseAnalysis.canSolve(draft) ? CaseAnalysis.solve(draft).point() : Optional.empty();
    return Stream.concat(witness.stream(), optimum.stream())
        .map(draft::objective)
        .min(Comparator.comparingDouble(value -> draft.sign() * value));
  }

  private Optional<Fault> solutionFault(Result answer) {
    if (!answer.hasSolution()) {
      return Optional.empty();
    }
    double actual = draft.objective(answer.values());
    double reported = answer.objective().orElse(Double.NaN);
    if (answer.status() != Status.UNBOUNDED && !(Math.abs(actual - reported) <= margin(actual))) {
      return found(
          Kind.WRONG_OBJECTIVE, "reported " + reported + " for a solution worth " + actual);
    }
    return ExactCheck.violation(draft, answer.values(), warnedOfNoise())
        .map(text -> new Fault(Kind.INFEASIBLE_SOLUTION, text));
  }

  private Optional<Fault> claimFault(Result answer, double known) {
    if (answer.status() == Status.INFEASIBLE) {
      return found(Kind.WRONG_INFEASIBLE, "a solution is worth " + known);
    }
    if (answer.bound().isPresent() && Boundedness.of(draft) == Boundedness.UNBOUNDED) {
      return found(
          Kind.MISSED_UNBOUNDED,
          answer.status().label() + " with the bound " + answer.bound().getAsDouble());
    }
    double bound = answer.bound().orElse(known);
    return draft.sign() * (bound - known) <= margin(known)
        ? Optional.empty()
        : found(
            Kind.WRONG_BOUND,
            answer.status().label()
                + " with the bound "
                + bound
                + ", but a solution is worth "
                + known);
  }

  private Optional<Fault> determinismFault(Result answer) {
    if (setting.options().get(Option.THREADS) == 1) {
      return Optional.empty();
    }
    String serial =
        new Run(draft, setting.with(Option.THREADS, 1)).result().map(Run::trace).orElse("a crash");
    return serial.equals(trace(answer))
        ? Optional.empty()
        : found(Kind.NOT_DETERMINISTIC, trace(answer) + ", but on one thread " + serial);
  }

  private static String trace(Result answer) {
    return answer.status().label()
        + " "
        + answer.objective().orElse(Double.NaN)
        + " "
        + answer.statistics().fingerprint();
  }

  private Optional<Fault> statusFault(Result answer) {
    double objective = answer.objective().orElse(Double.NaN);
    double bound = answer.bound().orElse(Double.NaN);
    double allowed = setting.options().get(Option.GAP) * Math.abs(objective) + margin(objective);
    return switch (answer.status()) {
      case OPTIMAL ->
          Math.abs(objective - bound) <= allowed
              ? Optional.empty()
              : found(Kind.OPEN_GAP, "optimal at " + objective + " with the bound " + bound);
      case UNBOUNDED ->
          Boundedness.of(draft) == Boundedness.BOUNDED
              ? found(Kind.WRONG_UNBOUNDED, "exact arithmetic bounds the objective")
              : Optional.empty();
      case NUMERICAL_FAILURE ->
          found(Kind.NUMERICAL_FAILURE, "objective " + objective + ", bound " + bound);
      default -> Optional.empty();
    };
  }

  private static Optional<Fault> found(Kind kind, String detail) {
    return Optional.of(new Fault(kind, detail));
  }

  private final class Observer implements SolveListener, InsightHook, StressHook {
    private @Nullable Insight latest;

    @Override
    public void onInsight(Insight insight) {
      latest = insight;
    }

    @Override
    public Stress stress() {
      return new Stress(setting.eagerRestarts(), setting.crowded());
    }
  }
}
