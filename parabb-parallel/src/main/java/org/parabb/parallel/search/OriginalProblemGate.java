package org.parabb.parallel.search;

import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * Admits points of a problem with nothing to postsolve, if they pass a check once they are within
 * their bounds.
 */
record OriginalProblemGate(
    Problem problem, UnaryOperator<double[]> clamp, BiPredicate<double[], WorkCounter> check)
    implements SolutionGate {
  /** Checks the points on the problem itself. */
  OriginalProblemGate(Problem problem) {
    this(
        problem,
        problem::clamp,
        (point, work) -> {
          work.add(FeasibilityCheck.ticks(problem));
          return FeasibilityCheck.holds(problem, point);
        });
  }

  @Override
  public @Nullable Solution admit(double[] point, String finder, WorkCounter work) {
    double[] clamped = clamp.apply(point);
    return check.test(clamped, work)
        ? new Solution(clamped, clamped, problem.objective(clamped), finder)
        : null;
  }
}
