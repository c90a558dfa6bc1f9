package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import org.parabb.model.core.SparseRow;

/** Checks the outcome of a solve against the LP's own data, with no second solver to trust. */
final class Certificates {
  private static final double TOLERANCE = 1e-6;

  /** A multiplier up to this size may face an infinite bound. */
  private static final double DUAL_TOLERANCE = 1e-7;

  private Certificates() {}

  /** Checks a solve that ended as optimal, infeasible or unbounded. */
  static void assertProved(RandomLp lp, LpStatus status, LpSolution solution) {
    switch (status) {
      case OPTIMAL -> assertOptimal(lp, solution);
      case INFEASIBLE ->
          assertTrue(dualBound(lp, new double[lp.cost.length], solution) > 0, "Farkas proof");
      case UNBOUNDED -> assertUnbounded(lp, solution);
      default -> fail("the solve ended as " + status);
    }
  }

  /** Returns the bound on {@code cost' x} that the row duals give by weak duality. */
  static double dualBound(RandomLp lp, double[] cost, LpSolution solution) {
    double[] reduced = cost.clone();
    double bound = 0;
    for (int index = 0; index < lp.rows.size(); index++) {
      SparseRow row = lp.rows.get(index);
      double dual = solution.rowDual(index);
      bound += least(dual, row.lower(), row.upper());
      for (int entry = 0; entry < row.length(); entry++) {
        reduced[row.indices()[entry]] -= dual * row.values()[entry];
      }
    }
    for (int column = 0; column < cost.length; column++) {
      assertClose(reduced[column], solution.reducedCost(column), "reduced cost");
      bound += least(reduced[column], lp.lower[column], lp.upper[column]);
    }
    return bound;
  }

  static void assertClose(double expected, double actual, String what) {
    assertEquals(expected, actual, TOLERANCE * (1 + Math.abs(expected)), what);
  }

  private static void assertOptimal(RandomLp lp, LpSolution solution) {
    assertFeasible(lp, solution);
    double objective = lp.offset + dot(lp.cost, solution.values());
    assertClose(objective, solution.objective(), "objective");
    assertClose(objective, solution.bound(), "bound");
    assertClose(objective, lp.offset + dualBound(lp, lp.cost, solution), "duality gap");
  }

  private static void assertUnbounded(RandomLp lp, LpSolution solution) {
    assertFeasible(lp, solution);
    double[] ray = solution.unboundedRay();
    double length = Math.sqrt(dot(ray, ray));
    Arrays.setAll(ray, column -> ray[column] / length);
    assertTrue(dot(lp.cost, ray) < 0, "the ray descends");
    for (int column = 0; column < ray.length; column++) {
      assertWithin(ray[column], cone(lp.lower[column]), cone(lp.upper[column]));
    }
    for (SparseRow row : lp.rows) {
      assertWithin(row.activity(ray), cone(row.lower()), cone(row.upper()));
    }
  }

  private static void assertFeasible(RandomLp lp, LpSolution solution) {
    double[] values = solution.values();
    for (int column = 0; column < values.length; column++) {
      assertWithin(values[column], lp.lower[column], lp.upper[column]);
    }
    for (int index = 0; index < lp.rows.size(); index++) {
      SparseRow row = lp.rows.get(index);
      assertWithin(row.activity(values), row.lower(), row.upper());
      assertClose(row.activity(values), solution.rowActivity(index), "row activity");
    }
  }

  private static void assertWithin(double value, double lower, double upper) {
    assertTrue(
        value >= lower - TOLERANCE && value <= upper + TOLERANCE,
        () -> value + " is outside [" + lower + ", " + upper + "]");
  }

  private static double cone(double bound) {
    return Double.isInfinite(bound) ? bound : 0;
  }

  private static double least(double multiplier, double lower, double upper) {
    double at = multiplier > 0 ? lower : upper;
    return Double.isInfinite(at) && Math.abs(multiplier) <= DUAL_TOLERANCE ? 0 : multiplier * at;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }
}
