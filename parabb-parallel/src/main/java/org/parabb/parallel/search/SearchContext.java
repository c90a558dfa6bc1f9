package org.parabb.parallel.search;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.ModelView;
import org.parabb.parallel.round.Plan;
import org.parabb.parallel.runtime.Census;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.presolve.postsolve.Postsolve;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.replica.Toolkit;

/**
 * What a search hands down to the searches that it is made of.
 *
 * @param settings the options
 * @param runner runs the tasks of a round
 * @param work carries the cancel flag; each search charges a fork of its own
 * @param log takes lines for a person to read, on the thread that advances the search
 * @param nesting the number of sub-MIPs that the search is inside
 * @param census what collects figures for a report, if anything does
 */
public record SearchContext(
    SearchSettings settings,
    TaskRunner runner,
    WorkCounter work,
    Consumer<String> log,
    int nesting,
    @Nullable Census census) {

  /** A sub-MIP may have sub-MIPs of its own, but those may not. */
  private static final int DEEPEST_NESTING = 2;

  /** The name that switches restarts off. */
  static final String RESTARTS = "restarts";

  /** Logs what cut off the debug solution, if anything has; repeats are dropped further up. */
  void logLoss(@Nullable String loss) {
    if (loss != null) {
      log.accept(loss);
    }
  }

  /** Tells the census, if there is one, that something has happened. */
  void count(String event, long times) {
    if (census != null) {
      census.count(event, times);
    }
  }

  /** Returns this context with another log. */
  SearchContext loggingTo(Consumer<String> otherLog) {
    return new SearchContext(settings, runner, work, otherLog, nesting, census);
  }

  /** Returns this context with other techniques. */
  SearchContext with(Toolkit toolkit) {
    return with(settings.with(toolkit));
  }

  /** Returns this context with other settings. */
  SearchContext with(SearchSettings other) {
    return new SearchContext(other, runner, work, log, nesting, census);
  }

  /** Returns the context of a search of what presolve has left. */
  SearchContext through(Postsolve postsolve) {
    ModelView view = settings.toolkit().view();
    return view == null ? this : with(settings.toolkit().withView(view.through(postsolve)));
  }

  Plan plan() {
    SubMipSolver subMipSolver = (request, counter) -> new SubMipSearch(request, this, counter);
    return new Plan(
        settings.workers(),
        settings.learnsLoads(),
        settings.seed(),
        nesting > 0,
        settings.presolve() && settings.isEnabled(RESTARTS),
        runner.overlaps(),
        nesting < DEEPEST_NESTING ? subMipSolver : null,
        settings.stress(),
        census,
        log);
  }

  /** Returns the context of a sub-MIP, which runs in silence on its worker's thread. */
  SearchContext nested(long seed, WorkCounter counter) {
    return new SearchContext(
        settings.forSubMip(seed), SearchContext::runInline, counter, line -> {}, nesting + 1, null);
  }

  /** Runs tasks one after another on the calling thread. */
  static void runInline(int count, IntConsumer task) {
    for (int index = 0; index < count; index++) {
      task.accept(index);
    }
  }
}
