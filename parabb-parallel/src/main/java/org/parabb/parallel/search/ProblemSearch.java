package org.parabb.parallel.search;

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
public final class ProblemSearch extends StagedSearch {
  private final Problem problem;
  private final SolutionGate gate;
  private @Nullable LinearSolve linearSolve;

  /** Sets up the solve of a user's problem; nothing is computed until the first round. */
  public ProblemSearch(Problem problem, SearchContext context) {
    this(problem, new OriginalProblemGate(problem), context);
  }

  /** Sets up the solve of a derived problem, whose gate leads back to the user's. */
  ProblemSearch(Problem problem, SolutionGate gate, SearchContext context) {
    super(context);
    this.problem = problem;
    this.gate = gate;
  }

  /** Returns the duals and the basis of a problem with no integers, once it is optimal. */
  public @Nullable BasicSolution basicSolution() {
    return linearSolve != null && state().status() == Status.OPTIMAL
        ? linearSolve.basicSolution()
        : null;
  }

  @Override
  void begin() {
    if (anyCrossed(problem.lower(), problem.upper())
        || anyCrossed(problem.rowLower(), problem.rowUpper())) {
      enter(new Ended(SearchState.ended(Status.INFEASIBLE)), this::readSolve);
    } else if (problem.integerCount() == 0) {
      linearSolve = new LinearSolve(problem, gate, context);
      enter(linearSolve, this::readSolve);
    } else {
      enter(new IntegerSolve(problem, gate, Inheritance.NONE, context), this::readSolve);
    }
  }

  private SearchState readSolve(SearchState reached) {
    if (reached.status() != Status.UNBOUNDED) {
      return reached;
    }
    context.log().accept("The objective is unbounded if there is any solution; looking for one");
    Problem feasibility = problem.withObjective(new double[problem.columnCount()], 0);
    enter(new ProblemSearch(feasibility, this::admitAtNoCost, context), ProblemSearch::readProof);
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

  private static boolean anyCrossed(double[] lower, double[] upper) {
    for (int index = 0; index < lower.length; index++) {
      if (!(upper[index] - lower[index] >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** A search whose outcome is plain from the start. */
  private record Ended(SearchState state) implements Search {
    @Override
    public void advance(long nodeQuota) {}
  }
}
