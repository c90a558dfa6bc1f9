package org.parabb.presolve;

import java.util.Arrays;
import org.parabb.model.Model;
import org.parabb.model.Row;
import org.parabb.model.Variable;
import org.parabb.model.numerics.CompensatedSum;

/**
 * The immutable duals and reduced costs of an LP, in the model's own sense. A variable or a row of
 * another model throws {@link IllegalArgumentException}.
 */
public final class DualSolution {
  private final Model model;
  private final double[] duals;
  private final double[] reducedCosts;

  private DualSolution(Model model, double[] duals, double[] reducedCosts) {
    this.model = model;
    this.duals = duals;
    this.reducedCosts = reducedCosts;
  }

  /** Copies a dual for each row, and computes the reduced costs from them. */
  static DualSolution of(Model model, double[] duals) {
    requireOnePerRow(model, duals);
    CompensatedSum[] sums = new CompensatedSum[model.columnCount()];
    for (int column = 0; column < sums.length; column++) {
      sums[column] = new CompensatedSum();
      sums[column].reset(model.cost(column));
    }
    for (int row = 0; row < duals.length; row++) {
      int[] columns = model.rowColumns(row);
      double[] coefficients = model.rowCoefficients(row);
      for (int k = 0; k < columns.length; k++) {
        sums[columns[k]].add(-coefficients[k] * duals[row]);
      }
    }
    double[] reducedCosts = Arrays.stream(sums).mapToDouble(sum -> sum.value() + 0.0).toArray();
    return new DualSolution(model, duals.clone(), reducedCosts);
  }

  /** Returns the rate at which the optimum changes as a row's binding bound rises. */
  public double dual(Row row) {
    return duals[model.indexOf(row)];
  }

  /** Returns a variable's cost less the sum of its coefficients times their rows' duals. */
  public double reducedCost(Variable variable) {
    return reducedCosts[model.indexOf(variable)];
  }

  /** Returns a new array with the dual of each row. */
  public double[] duals() {
    return duals.clone();
  }

  /** Returns a new array with the reduced cost of each column. */
  public double[] reducedCosts() {
    return reducedCosts.clone();
  }

  @Override
  public String toString() {
    return "DualSolution[" + model + "]";
  }

  private static void requireOnePerRow(Model model, double[] duals) {
    if (duals.length != model.rowCount()) {
      throw new IllegalArgumentException(
          "there are "
              + duals.length
              + " duals, not "
              + model.rowCount()
              + "; give one for each row of the reduced model");
    }
    for (int row = 0; row < duals.length; row++) {
      if (!Double.isFinite(duals[row])) {
        throw new IllegalArgumentException(
            "the dual of " + model.rowName(row) + " is " + duals[row] + "; use a finite number");
      }
    }
  }
}
