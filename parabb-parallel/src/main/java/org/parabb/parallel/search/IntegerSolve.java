package org.parabb.parallel.search;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.parallel.round.Inheritance;
import org.parabb.presolve.engine.Component;
import org.parabb.presolve.engine.Components;
import org.parabb.presolve.engine.Presolved;
import org.parabb.tree.replica.SolutionGate;

/**
 * Solves a problem with integers: presolve, then a search of what is left, whole or by components.
 * Each solution is postsolved and passes the problem's own gate before it counts. If that search
 * fails numerically or finds a ray, the problem is searched as it stands, and the best solution so
 * far is kept.
 *
 * <p>It ends as {@code UNBOUNDED} if there is a ray; the problem may yet be infeasible.
 */
final class IntegerSolve extends StagedSearch {
  private final Problem problem;
  private final SolutionGate gate;
  private final Inheritance inheritance;

  IntegerSolve(Problem problem, SolutionGate gate, Inheritance inheritance, SearchContext context) {
    super(context);
    this.inheritance = inheritance;
    this.problem = problem;
    this.gate = gate;
  }

  @Override
  void begin() {
    if (context.settings().presolve()) {
      PresolveStage presolve = new PresolveStage(problem, false, context);
      enter(presolve, reached -> readPresolve(reached, presolve.reduced()));
    } else {
      enter(context.directSearch(problem, null, gate, inheritance), reached -> reached);
    }
  }

  private SearchState readPresolve(SearchState reached, @Nullable Presolved presolved) {
    if (presolved != null) {
      UnaryOperator<double[]> postsolve = presolved.postsolve()::restorePoint;
      enter(
          searchOf(presolved, new MappingGate(postsolve, problem, gate)),
          state -> retryIfInDoubt(lift(state, postsolve)));
      return reached;
    }
    return retryIfInDoubt(reached);
  }

  private Search searchOf(Presolved presolved, SolutionGate reducedGate) {
    Problem reduced = presolved.problem();
    if (maySplit(reduced)) {
      List<Component> components = Components.split(reduced, work);
      if (!components.isEmpty()) {
        return new ComponentSearch(reduced, components, reducedGate, context);
      }
    }
    return context
        .through(presolved.postsolve())
        .directSearch(
            reduced, presolved.implications(), reducedGate, inheritance.through(presolved, work));
  }

  /**
   * An objective to beat cannot be shared out among components, but a user's start is worth less
   * than the split. Switches and model-space code may join columns that no row does.
   */
  private boolean maySplit(Problem reduced) {
    return (inheritance.objectiveToBeat() == Double.POSITIVE_INFINITY
            || inheritance.restarts() == 0)
        && context.nesting() == 0
        && reduced.integerCount() > 0
        && reduced.indicators().isEmpty()
        && context.settings().toolkit().view() == null
        && context.settings().isEnabled(Components.NAME);
  }

  private SearchState retryIfInDoubt(SearchState reached) {
    if (!PresolveStage.needsRetry(reached, context)) {
      return reached;
    }
    enter(context.directSearch(problem, gate), this::readRetry);
    return reached.withStatus(null);
  }

  private SearchState readRetry(SearchState reached) {
    SearchState best = lift(reached, point -> point);
    if (best.status() == Status.INFEASIBLE && best.incumbent() != null) {
      return state().withStatus(Status.NUMERICAL_FAILURE);
    }
    return best.withBound(Math.min(best.objective(), Math.max(best.bound(), state().bound())));
  }
}
