package org.parabb.presolve.edit;

import org.parabb.model.core.Noise;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.CompensatedSum;

/** The objective of a {@link WorkingProblem}: costs with their errors, and a constant. */
final class WorkingObjective {
  private final InexactArray costs;
  private final CompensatedSum offset = new CompensatedSum();
  private final double scale;

  WorkingObjective(Problem problem) {
    costs =
        new InexactArray(
            problem.cost(), column -> Noise.ofTyped(problem.cost()[column]), problem.noise()::cost);
    double least = Double.POSITIVE_INFINITY;
    for (double cost : problem.cost()) {
      least = cost == 0 ? least : Math.min(least, Math.abs(cost));
    }
    scale = Double.isFinite(least) ? Math.max(1, least) : 1;
    offset.reset(problem.offset());
  }

  double cost(int column) {
    return costs.value(column);
  }

  Inexact inexactCost(int column) {
    return costs.get(column);
  }

  /**
   * A cost within its error becomes zero: on a column with no bound it would pass for an improving
   * ray.
   */
  void setCost(int column, Inexact cost) {
    costs.set(column, cost.snapped());
  }

  /** Returns the least of the first costs, if above one: no objective is much finer than that. */
  double scale() {
    return scale;
  }

  double offset() {
    return offset.value();
  }

  void addOffset(double amount) {
    offset.add(amount);
  }
}
