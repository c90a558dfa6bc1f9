package org.parabb.parallel.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.presolve.engine.Presolved;
import org.parabb.presolve.postsolve.BasicSolution;
import org.parabb.presolve.postsolve.Postsolve;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * Solves a problem with no integers: presolve that keeps duals, the simplex on the reduced LP,
 * postsolve, and the simplex on the original from the restored basis. That last solve mostly takes
 * no iteration, and an optimum's point, duals and bound all come from it. After a numerical failure
 * or a ray on this way, the original is solved from scratch.
 *
 * <p>It ends as {@code UNBOUNDED} if there is a ray; the problem may yet be infeasible.
 */
final class LinearSolve extends StagedSearch {
  private final Problem problem;
  private final SolutionGate gate;
  private @Nullable LpSearch onOriginal;

  LinearSolve(Problem problem, SolutionGate gate, SearchContext context) {
    super(context);
    this.problem = problem;
    this.gate = gate;
  }

  /** Returns the optimal solution of a search that has ended with one. */
  BasicSolution basicSolution() {
    return Objects.requireNonNull(onOriginal).basicSolution();
  }

  @Override
  void begin() {
    if (context.settings().presolve()) {
      PresolveStage presolve = new PresolveStage(problem, true, context);
      enter(presolve, reached -> readPresolve(reached, presolve.reduced()));
    } else {
      solveFromScratch();
    }
  }

  private SearchState readPresolve(SearchState reached, @Nullable Presolved presolved) {
    if (presolved == null) {
      return retryIfInDoubt(reached);
    }
    Problem reduced = presolved.problem();
    if (reduced.rowCount() == problem.rowCount()
        && reduced.columnCount() == problem.columnCount()) {
      solveFromScratch();
    } else {
      // The reduced optimum is only a start for the original, and needs no check of its own.
      SolutionGate open =
          (point, finder, counter) -> new Solution(point, point, reduced.objective(point), finder);
      LpSearch search = simplex(reduced, open);
      Postsolve postsolve = presolved.postsolve();
      enter(search, state -> readReduced(search, postsolve));
    }
    return reached;
  }

  private SearchState readReduced(LpSearch search, Postsolve postsolve) {
    if (search.state().status() != Status.OPTIMAL) {
      return retryIfInDoubt(search.state());
    }
    work.add(4L * problem.nonzeroCount() + 20L * (problem.columnCount() + problem.rowCount()));
    onOriginal = simplex(problem, gate);
    onOriginal.startFrom(postsolve.restoreBasicSolution(search.basicSolution()));
    enter(onOriginal, this::retryIfInDoubt);
    return SearchState.INITIAL;
  }

  private SearchState retryIfInDoubt(SearchState reached) {
    if (!PresolveStage.needsRetry(reached, context)) {
      return reached;
    }
    solveFromScratch();
    return SearchState.INITIAL;
  }

  private void solveFromScratch() {
    onOriginal = simplex(problem, gate);
    enter(onOriginal, reached -> reached);
  }

  private LpSearch simplex(Problem lp, SolutionGate lpGate) {
    return new LpSearch(lp, lpGate, null, context.settings(), work.fork());
  }
}
