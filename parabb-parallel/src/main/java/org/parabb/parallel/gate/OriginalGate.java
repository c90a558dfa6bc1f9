package org.parabb.parallel.gate;

import org.jspecify.annotations.Nullable;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * Makes every solution: it moves a point of the original problem into its bounds, and checks it.
 *
 * @param formulation the user's model to check on; null if the problem itself is all there is
 */
public record OriginalGate(Problem problem, @Nullable Formulation formulation)
    implements SolutionGate {
  @Override
  public @Nullable Solution admit(double[] point, String finder, WorkCounter work) {
    return check(
        formulation == null ? problem.clamp(point) : formulation.clamp(point), finder, work);
  }

  @Override
  public @Nullable Solution admitFromUser(double[] point, String finder, WorkCounter work) {
    double[] settled = formulation == null ? problem.clamp(point) : formulation.settle(point);
    return settled == null ? null : check(settled, finder, work);
  }

  private @Nullable Solution check(double[] point, String finder, WorkCounter work) {
    return holds(point, work) ? new Solution(point, point, problem.objective(point), finder) : null;
  }

  private boolean holds(double[] point, WorkCounter work) {
    if (formulation != null) {
      return formulation.holds(point, work);
    }
    work.add(FeasibilityCheck.ticks(problem));
    return FeasibilityCheck.holds(problem, point);
  }
}
