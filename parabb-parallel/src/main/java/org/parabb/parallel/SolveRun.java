package org.parabb.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.Sense;
import org.parabb.model.Status;
import org.parabb.model.convert.Formulation;
import org.parabb.model.convert.NumericalRisks;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.master.SearchState;
import org.parabb.parallel.runtime.Clock;
import org.parabb.parallel.runtime.Profile;
import org.parabb.parallel.runtime.Profiler;
import org.parabb.parallel.runtime.StepRunner;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.parallel.runtime.Usage;
import org.parabb.parallel.search.Search;
import org.parabb.parallel.search.SearchContext;
import org.parabb.parallel.search.SearchSettings;
import org.parabb.parallel.search.StartOutcome;
import org.parabb.presolve.postsolve.BasicSolution;
import org.parabb.tree.replica.Solution;

/**
 * One solve: advances the search round by round until it ends or a limit does, and speaks for it in
 * the model's terms. It only ever reports the state after a complete round, so a run that was cut
 * short is a prefix of the full run.
 */
final class SolveRun {
  /** Beyond this many parts, setting them up outweighs what they save. */
  private static final int MOST_COPIES = 8;

  private final Model model;
  private final Setup setup;
  private final Options options;
  private final SolveListener listener;
  private final Clock clock;
  private final @Nullable Profiler profiler;
  private final List<Progress> improvements = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<StartOutcome> starts;
  private @Nullable PackedPoint incumbent;
  private SearchState state = SearchState.INITIAL;
  private @Nullable Status status;
  private @Nullable Duals duals;
  private long rounds;
  private long fingerprint;

  SolveRun(Model model, Setup setup, SolveListener listener, Clock clock) {
    this.model = model;
    this.setup = setup;
    options = setup.options();
    profiler = setup.instrumentation().profiles() == null ? null : new Profiler();
    this.listener = listener;
    this.clock = clock;
    starts = Collections.nCopies(setup.starts().size(), StartOutcome.PENDING);
  }

  /** Runs the solve. All that takes long is one of the steps, and changes no field here. */
  void execute(
      StepRunner steps,
      TaskRunner runner,
      CancelFlag cancelFlag,
      double @Nullable [] knownSolution) {
    // A start stands whatever the limits, so its check is waited for.
    boolean mustSetUp = !starts.isEmpty() || knownSolution != null;
    Formulation formulation = step(steps, mustSetUp, () -> Formulation.of(model));
    List<String> risks =
        formulation == null ? null : step(steps, mustSetUp, () -> NumericalRisks.of(formulation));
    if (formulation == null || risks == null) {
      return;
    }
    risks.forEach(this::warn);
    Consumer<String> messages = line -> steps.callBack(() -> listener.onMessage(line));
    DebugLog debug =
        knownSolution == null ? null : new DebugLog(formulation, knownSolution, messages);

    SearchSettings settings = setup.settingsFor(formulation);
    if (settings.toolkit().runsUserCode()) {
      steps.bePatient(); // A user's code must not be called once the solve has returned.
    }
    SearchContext context =
        new SearchContext(
            settings,
            runner,
            new WorkCounter(
                cancelFlag,
                runner,
                Math.min(MOST_COPIES, settings.workers()),
                settings.stress().crowded()),
            debug == null ? messages : debug,
            0,
            profiler);
    Problem problem = debug == null ? formulation.problem() : debug.problem();
    Search search = Search.ofModel(formulation, problem, setup.startsFor(model), context);
    if (advance(search, steps, cancelFlag)) {
      conclude(search);
    }
    Solution best = state.incumbent();
    if (best != null) {
      NumericalRisks.ofSolution(model, Arrays.copyOf(best.originalValues(), model.columnCount()))
          .ifPresent(this::warn);
    }
    if (debug != null) {
      debug.conclude(state.bound());
    }
  }

  private static <T> @Nullable T step(StepRunner steps, boolean mustEnd, Supplier<T> step) {
    return mustEnd ? steps.await(step) : steps.attempt(step);
  }

  /** Runs rounds until the end or a limit, and returns false if the last was left behind. */
  private boolean advance(Search search, StepRunner steps, CancelFlag cancelFlag) {
    starts = search.startOutcomes();
    if (search.state().incumbent() != null) {
      accept(search.state());
    }
    status = reachedLimit();
    while (status == null && !cancelFlag.isRaised()) {
      long nodeQuota = options.get(Option.NODE_LIMIT) - state.effort().nodes();
      SearchState next =
          steps.attempt(
              () -> {
                search.advance(nodeQuota);
                return search.state();
              });
      if (next == null) {
        return false;
      }
      if (!cancelFlag.isRaised()) {
        starts = search.startOutcomes();
        accept(next);
      }
    }
    return true;
  }

  private void conclude(Search search) {
    if (state.effort().nodes() > 0) {
      listener.onMessage(state.effort().describe());
      for (String line : search.describeBalance()) {
        listener.onMessage(line);
      }
    }

    BasicSolution vertex =
        status == Status.OPTIMAL && !model.hasDisjunctions() ? search.basicSolution() : null;
    if (vertex != null) {
      duals = new Duals(inModelSense(vertex.rowDuals()), inModelSense(vertex.reducedCosts()));
    }
  }

  /**
   * Returns the result, which has the status {@code cancelled} if the search has none of its own.
   */
  Result result(Status cancelled, List<Usage> usage) {
    Solution best = state.incumbent();
    List<StartReport> reports = new ArrayList<>();
    for (StartOutcome start : starts) {
      reports.add(
          new StartReport(
              ObjectiveValues.ifFinite(inModelSense(start.objective())),
              "the start " + start.explanation()));
    }
    return new Result(
        status == null ? cancelled : status,
        objective(),
        inModelSense(state.bound()),
        best == null
            ? null
            : Point.of(model, Arrays.copyOf(best.originalValues(), model.columnCount())),
        duals,
        improvements,
        reports,
        warnings,
        new Statistics(
            state.effort().nodes(),
            state.effort().iterations(),
            work(),
            rounds,
            state.workers(),
            fingerprint,
            clock.seconds(),
            usage));
  }

  private void accept(SearchState next) {
    Solution found = next.objective() < state.objective() ? next.incumbent() : null;
    state = next;
    rounds++;
    absorb(Double.doubleToLongBits(state.bound()));
    absorb(state.effort().nodes());
    absorb(state.effort().ticks());
    absorb(state.openNodes());
    Consumer<Profile> profiles = setup.instrumentation().profiles();
    if (profiler != null && profiles != null) {
      profiles.accept(profiler.profile(state.effort()));
    }
    if (found != null) {
      for (double value : found.originalValues()) {
        absorb(Double.doubleToLongBits(value));
      }
      incumbent = new PackedPoint(model, found.originalValues());
      Progress improvement = progress(found.finder());
      improvements.add(improvement);
      listener.onIncumbent(improvement);
    }
    listener.onProgress(progress(null));
    status = state.status() == null ? reachedLimit() : state.status();
  }

  private void warn(String risk) {
    warnings.add(risk);
    listener.onMessage(NumericalRisks.PREFIX + risk);
  }

  private void absorb(long bits) {
    fingerprint = RandomStream.combine(fingerprint, bits);
  }

  private @Nullable Status reachedLimit() {
    if (work() >= options.get(Option.WORK_LIMIT)) {
      return Status.WORK_LIMIT;
    }
    return state.effort().nodes() >= options.get(Option.NODE_LIMIT) ? Status.NODE_LIMIT : null;
  }

  private Progress progress(@Nullable String finder) {
    return new Progress(
        state.effort().nodes(),
        state.openNodes(),
        state.effort().iterations(),
        state.workers(),
        inModelSense(state.bound()),
        objective(),
        work(),
        clock.seconds(),
        state.incumbent() == null ? null : incumbent,
        finder);
  }

  private double work() {
    return (double) state.effort().ticks() / WorkCounter.TICKS_PER_UNIT;
  }

  private double objective() {
    return state.incumbent() == null ? Double.NaN : inModelSense(state.objective());
  }

  private double inModelSense(double minimised) {
    return model.sense() == Sense.MAXIMIZE ? 0.0 - minimised : minimised + 0.0;
  }

  private double[] inModelSense(double[] minimised) {
    double[] values = new double[minimised.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = inModelSense(minimised[index]);
    }
    return values;
  }
}
