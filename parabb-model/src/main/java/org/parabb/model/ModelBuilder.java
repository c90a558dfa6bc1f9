package org.parabb.model;

import it.unimi.dsi.fastutil.booleans.BooleanArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.parabb.model.core.Tolerances;

/**
 * Collects a {@link Model} in any order.
 *
 * <p>Bounds of magnitude 1e20 or more are infinite. Names are labels for messages and files; they
 * are not checked for repeats. A NaN, an infinite coefficient, or a bound that is infinite on the
 * wrong side throws {@link IllegalArgumentException} at once, and an unknown index throws {@link
 * IndexOutOfBoundsException}; either leaves the builder unchanged. A builder is not thread-safe.
 */
public final class ModelBuilder {
  private static final String COLUMN = "column";
  private static final String ROW = "row";

  String name = "";
  Sense sense = Sense.MINIMIZE;
  double objectiveConstant;
  final List<String> columnNames = new ArrayList<>();
  final DoubleArrayList cost = new DoubleArrayList();
  final DoubleArrayList lower = new DoubleArrayList();
  final DoubleArrayList upper = new DoubleArrayList();
  final BooleanArrayList integer = new BooleanArrayList();
  final List<String> rowNames = new ArrayList<>();
  final DoubleArrayList rowLower = new DoubleArrayList();
  final DoubleArrayList rowUpper = new DoubleArrayList();
  final Triplets coefficients = new Triplets();

  ModelBuilder() {}

  /** Names the model. */
  public ModelBuilder setName(String modelName) {
    name = Objects.requireNonNull(modelName, "modelName");
    return this;
  }

  /** Sets whether the objective is minimised or maximised. */
  public ModelBuilder setSense(Sense objectiveSense) {
    sense = Objects.requireNonNull(objectiveSense, "objectiveSense");
    return this;
  }

  /** Sets the objective's constant term. */
  public ModelBuilder setObjectiveConstant(double constant) {
    if (!Double.isFinite(constant)) {
      throw new IllegalArgumentException("the objective constant must be finite, not " + constant);
    }
    objectiveConstant = constant;
    return this;
  }

  /** Adds a continuous column that costs nothing, and returns its index. */
  public int addColumn(String columnName, double lowerBound, double upperBound) {
    Objects.requireNonNull(columnName, "columnName");
    double low = checkedLower(lowerBound, COLUMN, columnName);
    double high = checkedUpper(upperBound, COLUMN, columnName);
    columnNames.add(columnName);
    cost.add(0);
    lower.add(low);
    upper.add(high);
    integer.add(false);
    return columnNames.size() - 1;
  }

  /** Adds an integer column that costs nothing, and returns its index. */
  public int addIntegerColumn(String columnName, double lowerBound, double upperBound) {
    int column = addColumn(columnName, lowerBound, upperBound);
    integer.set(column, true);
    return column;
  }

  /** Sets a column's coefficient in the objective. */
  public ModelBuilder setCost(int column, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(COLUMN, columnNames.get(column), "the cost must be finite", value);
    }
    cost.set(column, value);
    return this;
  }

  /** Sets a column's lower bound. */
  public ModelBuilder setColumnLower(int column, double bound) {
    lower.set(column, checkedLower(bound, COLUMN, columnNames.get(column)));
    return this;
  }

  /** Sets a column's upper bound. */
  public ModelBuilder setColumnUpper(int column, double bound) {
    upper.set(column, checkedUpper(bound, COLUMN, columnNames.get(column)));
    return this;
  }

  /** Sets whether a column must take an integer value. */
  public ModelBuilder setInteger(int column, boolean isInteger) {
    integer.set(column, isInteger);
    return this;
  }

  /** Adds a row that has no coefficients yet, and returns its index. */
  public int addRow(String rowName, double lowerBound, double upperBound) {
    Objects.requireNonNull(rowName, "rowName");
    double low = checkedLower(lowerBound, ROW, rowName);
    double high = checkedUpper(upperBound, ROW, rowName);
    rowNames.add(rowName);
    rowLower.add(low);
    rowUpper.add(high);
    return rowNames.size() - 1;
  }

  /** Sets both bounds of a row. */
  public ModelBuilder setRowBounds(int row, double lowerBound, double upperBound) {
    double low = checkedLower(lowerBound, ROW, rowNames.get(row));
    double high = checkedUpper(upperBound, ROW, rowNames.get(row));
    rowLower.set(row, low);
    rowUpper.set(row, high);
    return this;
  }

  /** Adds {@code value} to the coefficient of a column in a row, which starts at zero. */
  public ModelBuilder addCoefficient(int row, int column, double value) {
    Objects.checkIndex(row, rowNames.size());
    Objects.checkIndex(column, columnNames.size());
    if (!Double.isFinite(value)) {
      throw Triplets.notFinite(rowNames.get(row), columnNames.get(column), value);
    }
    coefficients.add(row, column, value);
    return this;
  }

  /**
   * Returns the model as it stands, in time linear in its size. The builder remains usable.
   *
   * @throws IllegalArgumentException if the values added to one coefficient overflow
   */
  public Model build() {
    return new Model(this);
  }

  private static double checkedLower(double bound, String kind, String owner) {
    if (!(bound < Tolerances.INFINITE_BOUND)) {
      throw refusal(kind, owner, "the lower bound must be below 1e20", bound);
    }
    return bound <= -Tolerances.INFINITE_BOUND ? Double.NEGATIVE_INFINITY : bound + 0.0;
  }

  private static double checkedUpper(double bound, String kind, String owner) {
    if (!(bound > -Tolerances.INFINITE_BOUND)) {
      throw refusal(kind, owner, "the upper bound must be above -1e20", bound);
    }
    return bound >= Tolerances.INFINITE_BOUND ? Double.POSITIVE_INFINITY : bound + 0.0;
  }

  private static IllegalArgumentException refusal(
      String kind, String owner, String rule, double value) {
    return new IllegalArgumentException(kind + " " + owner + ": " + rule + ", not " + value);
  }
}
