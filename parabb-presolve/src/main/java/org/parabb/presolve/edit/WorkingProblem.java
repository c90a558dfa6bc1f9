package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.parabb.model.core.CompensatedSum;
import org.parabb.model.core.Problem;
import org.parabb.model.core.Tolerances;
import org.parabb.model.core.WorkCounter;

/**
 * A problem under presolve. Rows and columns keep their numbers when others are removed.
 *
 * <p>The changes here keep the activities and the change logs right and record nothing for
 * postsolve; {@link Editor} builds the recorded operations from them.
 */
public final class WorkingProblem {
  /** A sum below this share of its terms is a cancellation, and so is zero. */
  private static final double CANCELLATION = 1e-12;

  /** The relative error to expect of a cost after a chain of substitutions. */
  private static final double COST_ROUNDING = 1e-14;

  private final EditableMatrix matrix;
  private final Activities activities;
  private final ChangeLog changedRows;
  private final ChangeLog changedColumns;
  private final Problem.Columns columns;
  private final CompensatedSum offset = new CompensatedSum();

  /** What each cost would be had none of its terms cancelled. */
  private final double[] costMagnitudes;

  private double[] rowLower;
  private double[] rowUpper;
  private int rowCount;
  private int activeRows;
  private int activeColumns;
  private long edits;

  /** Copies a problem. */
  WorkingProblem(Problem problem, WorkCounter work) {
    matrix = new EditableMatrix(problem.rows(), work);
    columns =
        new Problem.Columns(
            problem.cost().clone(),
            problem.lower().clone(),
            problem.upper().clone(),
            problem.integer().clone());
    costMagnitudes = new double[problem.columnCount()];
    for (int column = 0; column < costMagnitudes.length; column++) {
      costMagnitudes[column] = Math.abs(problem.cost()[column]);
    }
    offset.reset(problem.offset());
    rowLower = problem.rowLower().clone();
    rowUpper = problem.rowUpper().clone();
    rowCount = problem.rowCount();
    activeRows = rowCount;
    activeColumns = problem.columnCount();
    changedRows = new ChangeLog(rowCount);
    changedColumns = new ChangeLog(activeColumns);
    activities = new Activities(this, matrix);
    activities.reserve(rowCount);
    for (int entry = 0; entry < problem.nonzeroCount(); entry++) {
      activities.count(entry, 1);
    }
    work.add(8L * problem.nonzeroCount() + 20L * (rowCount + activeColumns));
  }

  /** Returns the matrix. */
  public EditableMatrix matrix() {
    return matrix;
  }

  /** Returns the rows' activities. */
  public Activities activities() {
    return activities;
  }

  /** Returns the log of rows whose entries, bounds or activities changed. */
  public ChangeLog changedRows() {
    return changedRows;
  }

  /** Returns the log of columns whose entries, bounds, cost or locks changed. */
  public ChangeLog changedColumns() {
    return changedColumns;
  }

  /** Returns the number of rows, the removed ones included. */
  public int rowCount() {
    return rowCount;
  }

  /** Returns the number of columns, the removed ones included. */
  public int columnCount() {
    return columns.cost().length;
  }

  /** Returns the number of rows that remain. */
  public int activeRowCount() {
    return activeRows;
  }

  /** Returns the number of columns that remain. */
  public int activeColumnCount() {
    return activeColumns;
  }

  /** Returns a number that grows with every change. */
  public long edits() {
    return edits;
  }

  /** Returns whether a row remains. */
  public boolean isRowActive(int row) {
    return !changedRows.isRemoved(row);
  }

  /** Returns whether a column remains. */
  public boolean isColumnActive(int column) {
    return !changedColumns.isRemoved(column);
  }

  /** Returns a column's cost. */
  public double cost(int column) {
    return columns.cost()[column];
  }

  /** Returns the objective's constant. */
  double offset() {
    return offset.value();
  }

  /** Returns a column's lower bound. */
  public double lower(int column) {
    return columns.lower()[column];
  }

  /** Returns a column's upper bound. */
  public double upper(int column) {
    return columns.upper()[column];
  }

  /** Returns whether a column is integer. */
  public boolean isInteger(int column) {
    return columns.integer()[column];
  }

  /** Returns whether a column is integer with the bounds 0 and 1. */
  public boolean isBinary(int column) {
    return isInteger(column) && lower(column) == 0 && upper(column) == 1;
  }

  /** Returns a row's lower bound. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** Returns a row's upper bound. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** Returns whether a row's bounds are equal. */
  public boolean isEquation(int row) {
    return rowLower[row] == rowUpper[row];
  }

  /** Returns whether exactly one of a row's bounds is finite. */
  public boolean isOneSided(int row) {
    return Double.isFinite(rowLower[row]) != Double.isFinite(rowUpper[row]);
  }

  /** Returns whether moving an entry's column up (1) or down (-1) can violate its row. */
  public boolean locks(int entry, int direction) {
    int row = matrix.row(entry);
    return Double.isFinite(direction * matrix.value(entry) > 0 ? rowUpper[row] : rowLower[row]);
  }

  /** Replaces a column's bounds, unchecked. */
  public void setBounds(int column, double lower, double upper) {
    countColumn(column, -1);
    columns.lower()[column] = lower + 0.0;
    columns.upper()[column] = upper + 0.0;
    countColumn(column, 1);
    touchColumn(column);
  }

  /** Makes a column integer; its bounds must be whole. */
  public void setInteger(int column) {
    columns.integer()[column] = true;
    setBounds(column, lower(column), upper(column));
  }

  /**
   * Adds a multiple of another column's cost to a column's. A result within the rounding error of
   * all that went into it is zero: on a column with no bound it would pass for an improving ray.
   */
  void addCostOf(int column, int source, double multiple) {
    costMagnitudes[column] += Math.abs(multiple) * costMagnitudes[source];
    double sum = sum(cost(column), multiple * cost(source));
    double error = Math.min(Tolerances.LP_DUAL, COST_ROUNDING * costMagnitudes[column]);
    columns.cost()[column] = Math.abs(sum) <= error ? 0 : sum;
    touchColumn(column);
  }

  /** Multiplies a column's cost by a positive factor. */
  void scaleCost(int column, double factor) {
    columns.cost()[column] *= factor;
    costMagnitudes[column] *= factor;
    touchColumn(column);
  }

  /** Adds to the objective's constant. */
  void addOffset(double amount) {
    offset.add(amount);
  }

  /** Replaces a row's bounds, unchecked. */
  public void setRowBounds(int row, double lower, double upper) {
    boolean locksChange =
        Double.isFinite(lower) != Double.isFinite(rowLower[row])
            || Double.isFinite(upper) != Double.isFinite(rowUpper[row]);
    rowLower[row] = lower + 0.0;
    rowUpper[row] = upper + 0.0;
    changedRows.touch(row);
    edits++;
    if (locksChange) {
      for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
        changedColumns.touch(matrix.column(entry));
      }
    }
  }

  /** Adds a finite amount to both of a row's bounds. */
  public void shiftRow(int row, double amount) {
    if (amount != 0) {
      setRowBounds(row, sum(rowLower[row], amount), sum(rowUpper[row], amount));
    }
  }

  /** Replaces an entry's value; zero removes it. */
  public void setCoefficient(int entry, double value) {
    activities.count(entry, -1);
    if (value == 0) {
      matrix.remove(entry);
    } else {
      matrix.set(entry, value);
      activities.count(entry, 1);
    }
    changedRows.touch(matrix.row(entry));
    touchColumn(matrix.column(entry));
  }

  /** Adds to a coefficient, which may appear or cancel. */
  public void addCoefficient(int row, int column, double amount) {
    int entry = matrix.find(row, column);
    if (entry != END) {
      setCoefficient(entry, sum(matrix.value(entry), amount));
    } else if (amount != 0) {
      activities.count(matrix.insert(row, column, amount), 1);
      changedRows.touch(row);
      touchColumn(column);
    }
  }

  /** Appends an empty row and returns its number. Duals cannot be restored afterwards. */
  int addRow(double lower, double upper) {
    int row = rowCount++;
    rowLower = DoubleArrays.grow(rowLower, rowCount);
    rowUpper = DoubleArrays.grow(rowUpper, rowCount);
    matrix.addRow(row);
    activities.reserve(rowCount);
    changedRows.addItem();
    activeRows++;
    setRowBounds(row, lower, upper);
    return row;
  }

  /** Removes a row that the rest of the problem makes redundant. */
  public void removeRow(int row) {
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      matrix.remove(entry);
      changedColumns.touch(matrix.column(entry));
    }
    changedRows.remove(row);
    activeRows--;
    edits++;
  }

  /** Removes a column's entries and the column, as if its value were zero. */
  public void removeColumn(int column) {
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      setCoefficient(entry, 0);
    }
    changedColumns.remove(column);
    activeColumns--;
    edits++;
  }

  private void countColumn(int column, int sign) {
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      activities.count(entry, sign);
      changedRows.touch(matrix.row(entry));
    }
  }

  private void touchColumn(int column) {
    changedColumns.touch(column);
    edits++;
  }

  private static double sum(double value, double amount) {
    double sum = value + amount;
    return Math.abs(sum) <= CANCELLATION * Math.min(1, Math.abs(amount)) + 4 * Math.ulp(amount)
        ? 0
        : sum;
  }
}
