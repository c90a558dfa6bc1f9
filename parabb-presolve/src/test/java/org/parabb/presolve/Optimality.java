package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;

/** The optimality conditions of an LP, in the model's own terms. */
final class Optimality {
  private static final double TOLERANCE = 1e-6;

  private Optimality() {}

  /**
   * Asserts a feasible point, stationarity, and that only binding bounds have duals, of their sign.
   */
  static void assertHolds(Point point, DualSolution solution) {
    Model model = point.model();
    double[] values = point.values();
    assertTrue(SolutionChecker.isFeasible(model, values), "the point is feasible");
    double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    double[] paid = new double[values.length];
    for (int row = 0; row < model.rowCount(); row++) {
      double dual = solution.dual(model.rows().get(row));
      int[] columns = model.rowColumns(row);
      double[] coefficients = model.rowCoefficients(row);
      double activity = 0;
      for (int k = 0; k < columns.length; k++) {
        activity += coefficients[k] * values[columns[k]];
        paid[columns[k]] += coefficients[k] * dual;
      }
      assertBinds(
          model.rowName(row), sign * dual, activity, model.rowLower(row), model.rowUpper(row));
    }
    for (int column = 0; column < values.length; column++) {
      double reducedCost = solution.reducedCost(model.variables().get(column));
      assertEquals(model.cost(column) - paid[column], reducedCost, TOLERANCE);
      assertBinds(
          model.columnName(column),
          sign * reducedCost,
          values[column],
          model.columnLower(column),
          model.columnUpper(column));
    }
  }

  private static void assertBinds(
      String name, double dual, double value, double lower, double upper) {
    if (Math.abs(dual) > TOLERANCE) {
      assertEquals(
          dual > 0 ? lower : upper,
          value,
          TOLERANCE * (1 + Math.abs(value)),
          () -> name + " has the dual " + dual);
    }
  }
}
