package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;

/** All feasible values of a small problem's integer columns, which must be bounded. */
final class IntegerPoints {
  private final Problem problem;
  private final Simplex simplex;
  private final boolean isPure;
  private final List<double[]> points = new ArrayList<>();

  IntegerPoints(Problem problem) {
    this.problem = problem;
    simplex = SeparatorContract.relaxation(problem);
    isPure = problem.integerCount() == problem.columnCount();
    simplex.setObjective(new double[problem.columnCount()], 0);
    enumerate(new double[problem.columnCount()], 0);
  }

  private void enumerate(double[] point, int column) {
    if (column == point.length) {
      if (isPure ? FeasibilityCheck.holds(problem, point) : solveAt(point) == LpStatus.OPTIMAL) {
        points.add(point.clone());
      }
    } else if (problem.integer()[column]) {
      for (double value = problem.lower()[column]; value <= problem.upper()[column]; value++) {
        point[column] = value;
        enumerate(point, column + 1);
      }
    } else {
      enumerate(point, column + 1);
    }
  }

  private LpStatus solveAt(double[] point) {
    for (int column = 0; column < point.length; column++) {
      if (problem.integer()[column]) {
        simplex.setBounds(column, point[column], point[column]);
      }
    }
    return simplex.solve();
  }

  /** Returns the most by which any solution exceeds a cut's limit. */
  double worstViolation(SparseRow cut) {
    double[] cost = new double[problem.columnCount()];
    for (int entry = 0; entry < cut.length(); entry++) {
      cost[cut.indices()[entry]] = -cut.values()[entry];
    }
    simplex.setObjective(cost, 0);
    double worst = Double.NEGATIVE_INFINITY;
    for (double[] point : points) {
      if (!isPure) {
        assertEquals(LpStatus.OPTIMAL, solveAt(point), "a valid cut is bounded over the solutions");
      }
      double activity = cut.activity(isPure ? point : simplex.solution().values());
      worst = Math.max(worst, activity - cut.upper());
    }
    return worst;
  }
}
