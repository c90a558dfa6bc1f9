package org.parabb.parallel.search;

import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.replica.SolutionGate;
import org.parabb.tree.worker.Effort;

/**
 * The whole solve of a problem, as a chain of searches.
 *
 * <p>A MIP with rational data whose relaxation is unbounded is itself unbounded if it has any
 * solution at all (Meyer, 1974). So such a problem is searched once more with no objective.
 */
public final class ProblemSearch implements Search {
  private final Problem problem;
  private final SearchSettings settings;
  private final TaskRunner runner;
  private final WorkCounter work;
  private @Nullable Search stage;
  private boolean seekingAnySolution;
  private Effort earlierEffort = Effort.NONE;
  private SearchState state = SearchState.INITIAL;

  /** Sets a solve up; nothing is computed until the first round. */
  public ProblemSearch(
      Problem problem, SearchSettings settings, TaskRunner runner, WorkCounter work) {
    this.problem = problem;
    this.settings = settings;
    this.runner = runner;
    this.work = work;
  }

  @Override
  public void advance() {
    if (stage == null && hasCrossedBounds()) {
      state = new SearchState(Status.INFEASIBLE, null, Double.POSITIVE_INFINITY, Effort.NONE, 0, 1);
      return;
    }
    if (stage == null) {
      stage = searchOf(problem, settings);
    }
    stage.advance();
    SearchState reached = stage.state();
    Effort effort = earlierEffort.plus(reached.effort());
    if (seekingAnySolution) {
      Status status = reached.status() == Status.OPTIMAL ? Status.UNBOUNDED : reached.status();
      double bound = status == Status.INFEASIBLE ? reached.bound() : Double.NEGATIVE_INFINITY;
      state = new SearchState(status, null, bound, effort, reached.openNodes(), reached.workers());
    } else if (reached.status() == Status.UNBOUNDED && problem.integerCount() > 0) {
      seekingAnySolution = true;
      earlierEffort = effort;
      stage =
          searchOf(
              problem.withObjective(new double[problem.columnCount()], 0),
              settings.afterNodes(effort.nodes()));
      state = new SearchState(null, null, Double.NEGATIVE_INFINITY, effort, 1, 1);
    } else {
      state = reached;
    }
  }

  @Override
  public SearchState state() {
    return state;
  }

  private Search searchOf(Problem searched, SearchSettings stageSettings) {
    SolutionGate gate = new OriginalProblemGate(searched);
    WorkCounter counter = work.fork();
    if (searched.integerCount() == 0) {
      return new LpSearch(searched, gate, settings.seed(), counter);
    }
    SharedProblem shared = SharedProblem.of(searched, settings.relativeGap(), gate, counter);
    return new TreeSearch(shared, stageSettings, runner, counter);
  }

  private boolean hasCrossedBounds() {
    return anyCrossed(problem.lower(), problem.upper())
        || anyCrossed(problem.rowLower(), problem.rowUpper());
  }

  private static boolean anyCrossed(double[] lower, double[] upper) {
    for (int index = 0; index < lower.length; index++) {
      if (!(upper[index] - lower[index] >= 0)) {
        return true;
      }
    }
    return false;
  }
}
