package org.parabb.parallel.search;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.ModelView;
import org.parabb.parallel.round.Inheritance;
import org.parabb.parallel.round.Plan;
import org.parabb.parallel.runtime.Census;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.presolve.postsolve.Postsolve;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.replica.SolutionGate;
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

  /** Returns the search of a problem as it stands: the simplex, or branch-and-cut. */
  Search directSearch(Problem problem, SolutionGate gate) {
    return directSearch(problem, null, gate, Inheritance.NONE);
  }

  /** Likewise, with what presolve and earlier searches have learnt. */
  Search directSearch(
      Problem problem,
      @Nullable ImplicationStore implications,
      SolutionGate gate,
      Inheritance inheritance) {
    return problem.integerCount() == 0
        ? new LpSearch(problem, gate, settings.toolkit().view(), settings, work.fork())
        : new RestartingSearch(problem, implications, gate, inheritance, this);
  }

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
    return new SearchContext(settings.with(toolkit), runner, work, log, nesting, census);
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
        census);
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
