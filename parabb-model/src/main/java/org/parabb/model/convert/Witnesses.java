package org.parabb.model.convert;

import java.util.Arrays;
import org.parabb.model.Model;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.Tolerances;
import org.parabb.model.core.Witness;

/** Turns a user's known solution into a {@link Witness}. */
public final class Witnesses {
  private Witnesses() {}

  /**
   * Returns a copy of a solution with its integers rounded, as an incumbent's are.
   *
   * @throws IllegalArgumentException if that is not a solution of the model
   */
  public static Witness of(Model model, double[] values) {
    if (values.length != model.columnCount()) {
      throw new IllegalArgumentException(
          "the debug solution has " + values.length + " values, not " + model.columnCount());
    }
    double[] point = new double[values.length];
    for (int column = 0; column < point.length; column++) {
      boolean rounds = model.isInteger(column) && Tolerances.isIntegral(values[column]);
      point[column] = (rounds ? Math.rint(values[column]) : values[column]) + 0.0;
    }
    requireFeasible(model, point);
    String[] names = new String[values.length];
    Arrays.setAll(names, model::columnName);
    return new Witness(point, names);
  }

  private static void requireFeasible(Model model, double[] point) {
    Problem problem = Problems.minimising(model);
    FeasibilityCheck.Worst worst = FeasibilityCheck.locateWorst(problem, point);
    if (worst.amount() > Tolerances.FEASIBILITY) {
      String requirement =
          switch (worst.kind()) {
            case BOUND -> "a bound of column " + model.columnName(worst.index());
            case INTEGRALITY -> "the integrality of column " + model.columnName(worst.index());
            case ROW -> "row " + model.rowName(worst.index());
          };
      throw new IllegalArgumentException(
          "the debug solution violates " + requirement + " by " + worst.amount());
    }
  }
}
