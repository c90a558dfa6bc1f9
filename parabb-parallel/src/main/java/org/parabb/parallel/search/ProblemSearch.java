package org.parabb.parallel.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.round.Inheritance;
import org.parabb.presolve.postsolve.BasicSolution;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * The whole solve of a problem: a {@link LinearSolve} or an {@link IntegerSolve}, and the question
 * that either may leave open.
 *
 * <p>Those end as {@code UNBOUNDED} when they find a ray along which the objective falls. With
 * rational data the problem is then unbounded if it has any solution at all (Meyer, 1974), and else
 * infeasible. So it is searched once more with no objective.
 */
final class ProblemSearch extends StagedSearch {
  private final Problem problem;
  private final SolutionGate gate;
  private final Inheritance inheritance;
  private @Nullable LinearSolve linearSolve;

  /** Sets up a solve; nothing is computed until the first round. */
  ProblemSearch(
      Problem problem, SolutionGate gate, Inheritance inheritance, SearchContext context) {
    super(context);
    this.problem = problem;
    this.gate = gate;
    this.inheritance = inheritance;
  }

  /** Returns the duals and the basis of a problem with no integers, once it is optimal. */
  @Nullable BasicSolution basicSolution() {
    return hasBasicSolution() ? Objects.requireNonNull(linearSolve).basicSolution() : null;
  }

  boolean hasBasicSolution() {
    return linearSolve != null && state().status() == Status.OPTIMAL;
  }

  @Override
  void begin() {
    if (problem.hasCrossedBounds()) {
      enter(new Ended(SearchState.ended(Status.INFEASIBLE)), this::readSolve);
    } else if (problem.integerCount() == 0 && !context.settings().toolkit().hasLazyConstraints()) {
      linearSolve = new LinearSolve(problem, gate, context);
      enter(linearSolve, this::readSolve);
    } else {
      enter(new IntegerSolve(problem, gate, inheritance, context), this::readSolve);
    }
  }

  private SearchState readSolve(SearchState reached) {
    if (reached.status() != Status.UNBOUNDED) {
      return reached;
    }
    if (context.settings().toolkit().hasLazyConstraints()) {
      throw new IllegalArgumentException(
          "the relaxation is unbounded without the lazy constraints; give the objective's variables bounds");
    }
    context.log().accept("The objective is unbounded if there is any solution; looking for one");
    Problem feasibility = problem.withObjective(new double[problem.columnCount()], 0);
    SearchContext plain = context.with(context.settings().toolkit().withoutModelSpacePlugins());
    enter(
        new ProblemSearch(feasibility, this::admitAtNoCost, Inheritance.NONE, plain),
        ProblemSearch::readProof);
    return SearchState.INITIAL;
  }

  private @Nullable Solution admitAtNoCost(double[] point, String finder, WorkCounter counter) {
    Solution solution = gate.admit(point, finder, counter);
    return solution == null ? null : new Solution(point, solution.originalValues(), 0, finder);
  }

  private static SearchState readProof(SearchState reached) {
    Status status = reached.incumbent() == null ? reached.status() : Status.UNBOUNDED;
    double bound = status == Status.INFEASIBLE ? reached.bound() : Double.NEGATIVE_INFINITY;
    return new SearchState(
        status, null, bound, reached.effort(), reached.openNodes(), reached.workers());
  }

  /** A search whose outcome is plain from the start. */
  private record Ended(SearchState state) implements Search {
    @Override
    public void advance(long nodeQuota) {}
  }
}
