package org.parabb.parallel;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.Status;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Problem;
import org.parabb.model.core.RandomStream;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.Clock;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.parallel.runtime.Usage;
import org.parabb.parallel.search.ProblemSearch;
import org.parabb.parallel.search.SearchContext;
import org.parabb.parallel.search.SearchSettings;
import org.parabb.parallel.search.SearchState;
import org.parabb.presolve.postsolve.BasicSolution;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.Toolkit;

/**
 * One solve: advances the search round by round until it ends or a limit does, and speaks for it in
 * the model's terms. It only ever reports the state after a complete round, so a run that was cut
 * short is a prefix of the full run.
 */
final class SolveRun {
  private final Model model;
  private final Options options;
  private final SolveListener listener;
  private final Clock clock;
  private SearchState state = SearchState.INITIAL;
  private @Nullable Status status;
  private @Nullable Duals duals;
  private long rounds;
  private long fingerprint;

  SolveRun(Model model, Options options, SolveListener listener, Clock clock) {
    this.model = model;
    this.options = options;
    this.listener = listener;
    this.clock = clock;
  }

  void execute(TaskRunner runner, CancelFlag cancelFlag, double @Nullable [] knownSolution) {
    Problem problem = Problems.minimising(model);
    if (knownSolution == null) {
      search(problem, listener::onMessage, runner, cancelFlag);
    } else {
      DebugSolution debug = new DebugSolution(model, problem, knownSolution, listener::onMessage);
      search(debug.problem(), debug, runner, cancelFlag);
      debug.conclude(state.bound());
    }
  }

  private void search(
      Problem problem, Consumer<String> log, TaskRunner runner, CancelFlag cancelFlag) {
    SearchSettings settings =
        new SearchSettings(
            options.get(Option.WORKERS),
            options.get(Option.BALANCER).equals("learned"),
            options.get(Option.SEED),
            options.get(Option.GAP),
            options.get(Option.PRESOLVE),
            Toolkit.load(ValueType.TechniqueNames.split(options.get(Option.DISABLE))));
    SearchContext context =
        new SearchContext(settings, runner, new WorkCounter(cancelFlag), log, 0);
    ProblemSearch search = new ProblemSearch(problem, context);
    status = reachedLimit();
    while (status == null && !cancelFlag.isRaised()) {
      search.advance(options.get(Option.NODE_LIMIT) - state.effort().nodes());
      if (!cancelFlag.isRaised()) {
        accept(search.state());
      }
    }
    if (state.effort().nodes() > 0) {
      listener.onMessage(state.effort().describe());
      for (String line : search.describeBalance()) {
        listener.onMessage(line);
      }
    }
    BasicSolution vertex = status == Status.OPTIMAL ? search.basicSolution() : null;
    if (vertex != null) {
      duals = new Duals(inModelSense(vertex.rowDuals()), inModelSense(vertex.reducedCosts()));
    }
  }

  Result result(boolean timedOut, List<Usage> usage) {
    Status cancelled = timedOut ? Status.TIME_LIMIT : Status.INTERRUPTED;
    Solution incumbent = state.incumbent();
    return new Result(
        status == null ? cancelled : status,
        objective(),
        inModelSense(state.bound()),
        incumbent == null ? null : incumbent.originalValues(),
        duals,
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
    if (found != null) {
      for (double value : found.originalValues()) {
        absorb(Double.doubleToLongBits(value));
      }
      listener.onIncumbent(progress(found.finder()));
    }
    listener.onProgress(progress(null));
    status = state.status() == null ? reachedLimit() : state.status();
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
