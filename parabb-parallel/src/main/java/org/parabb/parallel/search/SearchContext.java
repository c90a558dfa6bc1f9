package org.parabb.parallel.search;

import java.util.function.Consumer;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.replica.SolutionGate;

/**
 * What a search hands down to the searches that it is made of.
 *
 * @param settings the options
 * @param runner runs the tasks of a round
 * @param work carries the cancel flag; each search charges a fork of its own
 * @param log takes lines for a person to read, on the thread that advances the search
 */
public record SearchContext(
    SearchSettings settings, TaskRunner runner, WorkCounter work, Consumer<String> log) {

  /** Returns the search of a problem as it stands: the simplex, or branch-and-bound. */
  Search directSearch(Problem problem, SolutionGate gate) {
    WorkCounter counter = work.fork();
    if (problem.integerCount() == 0) {
      return new LpSearch(problem, gate, settings.seed(), counter);
    }
    SharedProblem shared = SharedProblem.of(problem, settings.relativeGap(), gate, counter);
    return new TreeSearch(shared, settings, runner, counter);
  }
}
