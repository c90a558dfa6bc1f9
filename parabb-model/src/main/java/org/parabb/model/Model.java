package org.parabb.model;

import java.util.Arrays;
import org.parabb.model.core.CompensatedSum;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

/**
 * An immutable mixed-integer program:
 *
 * <pre>
 *   minimise or maximise  constant + cost' x
 *   subject to            rowLower &lt;= A x &lt;= rowUpper,  lower &lt;= x &lt;= upper,  some x[j] integer
 * </pre>
 *
 * <p>Columns and rows are numbered from zero in the order in which they were added. Missing bounds
 * are IEEE infinities, and bounds that cross make the model infeasible. A binary column is an
 * integer column with bounds 0 and 1. Any number of threads may share a model.
 */
public final class Model {
  private final String name;
  private final Sense sense;
  private final double objectiveConstant;
  private final String[] columnNames;
  private final Problem.Columns columns;
  private final String[] rowNames;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final SparseMatrix matrix;

  Model(ModelBuilder builder) {
    name = builder.name;
    sense = builder.sense;
    objectiveConstant = builder.objectiveConstant;
    columnNames = builder.columnNames.toArray(new String[0]);
    columns =
        new Problem.Columns(
            builder.cost.toDoubleArray(),
            builder.lower.toDoubleArray(),
            builder.upper.toDoubleArray(),
            builder.integer.toBooleanArray());
    rowNames = builder.rowNames.toArray(new String[0]);
    rowLower = builder.rowLower.toDoubleArray();
    rowUpper = builder.rowUpper.toDoubleArray();
    matrix = builder.coefficients.byRow(rowNames, columnNames);
  }

  /** Starts an empty model that minimises. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Returns the model's name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns whether the objective is minimised or maximised. */
  public Sense sense() {
    return sense;
  }

  /** Returns the objective's constant term. */
  public double objectiveConstant() {
    return objectiveConstant;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columnNames.length;
  }

  /** Returns the number of rows; the objective is not one of them. */
  public int rowCount() {
    return rowNames.length;
  }

  /** Returns the number of nonzero coefficients in the rows. */
  public int nonzeroCount() {
    return matrix.nonzeroCount();
  }

  /** Returns a column's name. */
  public String columnName(int column) {
    return columnNames[column];
  }

  /** Returns a column's coefficient in the objective. */
  public double cost(int column) {
    return columns.cost()[column];
  }

  /** Returns a column's lower bound, or minus infinity. */
  public double columnLower(int column) {
    return columns.lower()[column];
  }

  /** Returns a column's upper bound, or infinity. */
  public double columnUpper(int column) {
    return columns.upper()[column];
  }

  /** Returns whether a column must take an integer value. */
  public boolean isInteger(int column) {
    return columns.integer()[column];
  }

  /** Returns a row's name. */
  public String rowName(int row) {
    return rowNames[row];
  }

  /** Returns a row's lower bound, or minus infinity. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** Returns a row's upper bound, or infinity. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** Returns a new array of the columns that have a nonzero in a row, in ascending order. */
  public int[] rowColumns(int row) {
    return Arrays.copyOfRange(matrix.indices(), matrix.starts()[row], matrix.starts()[row + 1]);
  }

  /** Returns a new array of a row's nonzeros, in the order of {@link #rowColumns}. */
  public double[] rowCoefficients(int row) {
    return Arrays.copyOfRange(matrix.values(), matrix.starts()[row], matrix.starts()[row + 1]);
  }

  /**
   * Returns the objective at a point, constant included.
   *
   * @throws IllegalArgumentException unless there is one value for each column
   */
  public double objectiveValue(double[] values) {
    requireOnePerColumn(values);
    CompensatedSum sum = new CompensatedSum();
    sum.reset(objectiveConstant);
    for (int column = 0; column < values.length; column++) {
      sum.add(cost(column) * values[column]);
    }
    return sum.value();
  }

  @Override
  public String toString() {
    return "Model[" + name + ", " + rowCount() + " rows, " + columnCount() + " columns]";
  }

  void requireOnePerColumn(double[] values) {
    if (values.length != columnCount()) {
      throw new IllegalArgumentException(
          "expected one value for each of " + columnCount() + " columns, not " + values.length);
    }
  }

  /** Returns the model's data exactly as stated, whatever the sense; only for checking points. */
  Problem asStated() {
    return new Problem(columns, objectiveConstant, matrix, rowLower, rowUpper);
  }
}
