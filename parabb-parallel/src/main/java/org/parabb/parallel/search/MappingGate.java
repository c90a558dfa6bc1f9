package org.parabb.parallel.search;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * The gate of a derived problem: it maps a point to the problem that this one came from, and asks
 * the gate there. Such gates chain, and the last one checks on the user's problem.
 *
 * @param expansion returns the parent's point for a derived one; any thread may call it
 * @param parent the problem that this one came from
 * @param parentGate its gate
 */
record MappingGate(UnaryOperator<double[]> expansion, Problem parent, SolutionGate parentGate)
    implements SolutionGate {

  @Override
  public @Nullable Solution admit(double[] point, String finder, WorkCounter work) {
    work.add(parent.nonzeroCount() + 10L * parent.columnCount());
    Solution solution = parentGate.admit(expansion.apply(point), finder, work);
    return solution == null
        ? null
        : new Solution(point, solution.originalValues(), solution.objective(), finder);
  }
}
