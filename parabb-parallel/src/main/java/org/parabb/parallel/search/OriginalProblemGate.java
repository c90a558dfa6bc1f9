package org.parabb.parallel.search;

import org.jspecify.annotations.Nullable;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/** Admits the points that hold on a problem as it stands. */
record OriginalProblemGate(Problem problem) implements SolutionGate {
  @Override
  public @Nullable Solution admit(double[] point, String finder, WorkCounter work) {
    work.add(4L * problem.nonzeroCount() + 8L * (problem.columnCount() + problem.rowCount()));
    return FeasibilityCheck.holds(problem, point)
        ? new Solution(point, point, problem.objective(point), finder)
        : null;
  }
}
