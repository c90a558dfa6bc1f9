package org.parabb.model.convert;

import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;

/** Turns a user's model into the solver's problem, in time linear in its size. */
public final class Problems {
  private Problems() {}

  /** Returns the problem of a model's {@link Formulation}. */
  public static Problem minimising(Model model) {
    return Formulation.of(model).problem();
  }

  /**
   * Returns a model with no disjunctions as a minimisation with the same columns and rows. For a
   * maximisation, costs and offset are negated. Bounds of integer columns are rounded inwards, and
   * may then cross.
   */
  static Problem ofLinear(Model model) {
    double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    int rowCount = model.rowCount();
    int[] starts = new int[rowCount + 1];
    int[] indices = new int[model.nonzeroCount()];
    double[] values = new double[model.nonzeroCount()];
    double[] rowLower = new double[rowCount];
    double[] rowUpper = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      int[] columns = model.rowColumns(row);
      System.arraycopy(columns, 0, indices, starts[row], columns.length);
      System.arraycopy(model.rowCoefficients(row), 0, values, starts[row], columns.length);
      starts[row + 1] = starts[row] + columns.length;
      rowLower[row] = model.rowLower(row);
      rowUpper[row] = model.rowUpper(row);
    }
    SparseMatrix rows = new SparseMatrix(model.columnCount(), starts, indices, values);
    double offset = withSign(sign, model.objectiveConstant());
    return new Problem(columns(model, sign), offset, rows, rowLower, rowUpper);
  }

  private static Problem.Columns columns(Model model, double sign) {
    int count = model.columnCount();
    double[] cost = new double[count];
    double[] lower = new double[count];
    double[] upper = new double[count];
    boolean[] integer = new boolean[count];
    for (int column = 0; column < count; column++) {
      cost[column] = withSign(sign, model.cost(column));
      lower[column] = model.columnLower(column);
      upper[column] = model.columnUpper(column);
      if (model.isInteger(column)) {
        integer[column] = true;
        lower[column] = Tolerances.ceil(lower[column]);
        upper[column] = Tolerances.floor(upper[column]);
      }
    }
    return new Problem.Columns(cost, lower, upper, integer);
  }

  /** Adding zero turns -0 into 0, which keeps equal problems equal bit for bit. */
  private static double withSign(double sign, double value) {
    return sign * value + 0.0;
  }
}
