package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.core.Noise;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * A problem under presolve. Rows and columns keep their numbers when others are removed.
 *
 * <p>The changes here keep the activities and the change logs right and record nothing for
 * postsolve; {@link Editor} builds the recorded operations from them.
 *
 * <p>Entries, sides and costs are {@link Inexact}. Each exact solution that presolve keeps has a
 * counterpart here that is within the columns' bounds, and that satisfies the rows for some numbers
 * within those errors. So a step that moves a column by a little {@linkplain #blurColumn blurs} its
 * rows, and one that divides or rounds must allow for the errors.
 */
public final class WorkingProblem {

  /**
   * The magnitude that a column with no tighter bounds is taken to reach, for the error of a term.
   */
  private static final double FAR = 1e6;

  private final EditableMatrix matrix;
  private final Activities activities;
  private final ChangeLog changedRows;
  private final ChangeLog changedColumns;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] integer;
  private final WorkingObjective objective;
  private final InexactArray rowLower;
  private final InexactArray rowUpper;

  private int rowCount;
  private int activeRows;
  private int activeColumns;
  private long edits;

  /** Copies a problem. */
  WorkingProblem(Problem problem, WorkCounter work) {
    Noise noise = problem.noise();
    matrix = new EditableMatrix(problem.rows(), noise, work);
    lower = problem.lower().clone();
    upper = problem.upper().clone();
    integer = problem.integer().clone();
    objective = new WorkingObjective(problem);
    rowLower = sides(problem, problem.rowLower());
    rowUpper = sides(problem, problem.rowUpper());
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

  private static InexactArray sides(Problem problem, double[] sides) {
    return new InexactArray(
        sides, row -> Noise.ofTypedSide(sides[row], problem.rows(), row), problem.noise()::side);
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
    return lower.length;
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
    return objective.cost(column);
  }

  /** Returns a column's cost with its error. */
  public Inexact inexactCost(int column) {
    return objective.inexactCost(column);
  }

  /** Returns the objective. Its costs change only through {@link #setCost}. */
  WorkingObjective objective() {
    return objective;
  }

  /** Returns a column's lower bound. */
  public double lower(int column) {
    return lower[column];
  }

  /** Returns a column's upper bound. */
  public double upper(int column) {
    return upper[column];
  }

  /** Returns whether a column is integer. */
  public boolean isInteger(int column) {
    return integer[column];
  }

  /** Returns whether a column is integer with the bounds 0 and 1. */
  public boolean isBinary(int column) {
    return isInteger(column) && lower(column) == 0 && upper(column) == 1;
  }

  /** Returns a row's lower bound. */
  public double rowLower(int row) {
    return rowLower.value(row);
  }

  /** Returns a row's upper bound. */
  public double rowUpper(int row) {
    return rowUpper.value(row);
  }

  /** Returns a row's upper (1) or lower (-1) bound with its error. */
  public Inexact side(int row, int side) {
    return (side > 0 ? rowUpper : rowLower).get(row);
  }

  /** Returns an equation's right-hand side. */
  public Inexact rhs(int row) {
    return new Inexact(rowUpper(row), sideError(row));
  }

  /** Returns the larger error of a row's bounds. */
  public double sideError(int row) {
    return Math.max(side(row, 1).error(), side(row, -1).error());
  }

  /** Returns the largest magnitude that a column is taken to reach. */
  public double extent(int column) {
    double nearest = Math.max(0, Math.max(lower[column], -upper[column]));
    return Math.min(Math.max(-lower[column], upper[column]), FAR + 2 * nearest);
  }

  /** Returns whether a row's bounds are equal. */
  public boolean isEquation(int row) {
    return rowLower(row) == rowUpper(row);
  }

  /** Returns whether exactly one of a row's bounds is finite. */
  public boolean isOneSided(int row) {
    return Double.isFinite(rowLower(row)) != Double.isFinite(rowUpper(row));
  }

  /** Returns whether moving an entry's column up (1) or down (-1) can violate its row. */
  public boolean locks(int entry, int direction) {
    int row = matrix.row(entry);
    return Double.isFinite(direction * matrix.value(entry) > 0 ? rowUpper(row) : rowLower(row));
  }

  /** Replaces a column's bounds, unchecked. */
  public void setBounds(int column, double lower, double upper) {
    countColumn(column, -1);
    this.lower[column] = lower + 0.0;
    this.upper[column] = upper + 0.0;
    countColumn(column, 1);
    touchColumn(column);
  }

  /** Makes a column integer; its bounds must be whole. */
  public void setInteger(int column) {
    integer[column] = true;
    setBounds(column, lower(column), upper(column));
  }

  /** Replaces a column's cost. */
  void setCost(int column, Inexact cost) {
    objective.setCost(column, cost);
    touchColumn(column);
  }

  /** Replaces a row's bounds, unchecked. */
  public void setRowBounds(int row, Inexact least, Inexact most) {
    boolean locksChange =
        Double.isFinite(least.value()) != Double.isFinite(rowLower(row))
            || Double.isFinite(most.value()) != Double.isFinite(rowUpper(row));
    rowLower.set(row, least);
    rowUpper.set(row, most);
    changedRows.touch(row);
    edits++;
    if (locksChange) {
      for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
        changedColumns.touch(matrix.column(entry));
      }
    }
  }

  /** Drops a row's upper (1) or lower (-1) side. */
  public void dropSide(int row, int side) {
    Inexact none = Inexact.exact(side * Double.POSITIVE_INFINITY);
    setRowBounds(row, side > 0 ? side(row, -1) : none, side > 0 ? none : side(row, 1));
  }

  /** Makes a row an equation at its upper (1) or lower (-1) side. */
  public void makeTight(int row, int side) {
    setRowBounds(row, side(row, side), side(row, side));
  }

  /** Adds a finite amount to both of a row's bounds. */
  public void shiftRow(int row, Inexact amount) {
    if (amount.value() == 0) {
      blurRow(row, amount.error());
    } else {
      setRowBounds(row, side(row, -1).plus(amount).snapped(), side(row, 1).plus(amount).snapped());
    }
  }

  /** Takes note that a solution may miss a row by a little more. */
  public void blurRow(int row, double error) {
    rowLower.set(row, side(row, -1).blurred(error));
    rowUpper.set(row, side(row, 1).blurred(error));
  }

  /** Takes note that a solution's value in a column may have to move by up to a distance. */
  public void blurColumn(int column, double distance) {
    if (distance > 0) {
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        blurRow(matrix.row(entry), distance * Math.abs(matrix.value(entry)));
      }
    }
  }

  /** Replaces an entry's relative error. */
  public void setRelativeError(int entry, double error) {
    if (error != matrix.relativeError(entry)) {
      activities.count(entry, -1);
      matrix.set(entry, new Inexact(matrix.value(entry), error * Math.abs(matrix.value(entry))));
      activities.count(entry, 1);
    }
  }

  /** Replaces an entry's value by an exact one; zero removes it. */
  public void setCoefficient(int entry, double value) {
    setCoefficient(entry, Inexact.exact(value));
  }

  /** Replaces an entry's value; zero removes it. */
  public void setCoefficient(int entry, Inexact value) {
    activities.count(entry, -1);
    if (value.value() == 0) {
      matrix.remove(entry);
    } else {
      matrix.set(entry, value);
      activities.count(entry, 1);
    }
    changedRows.touch(matrix.row(entry));
    touchColumn(matrix.column(entry));
  }

  /** Adds to a coefficient, which may appear or cancel. */
  public void addCoefficient(int row, int column, Inexact amount) {
    int entry = matrix.find(row, column);
    if (entry != END) {
      Inexact sum = matrix.inexact(entry).plus(amount);
      if (sum.cancels()) {
        cancel(entry, sum.value());
      } else {
        setCoefficient(entry, sum);
      }
    } else if (amount.value() != 0) {
      activities.count(matrix.insert(row, column, amount), 1);
      changedRows.touch(row);
      touchColumn(column);
    }
  }

  /** Removes an entry that has cancelled but for a remainder, which becomes an error of its row. */
  public void cancel(int entry, double remainder) {
    blurRow(matrix.row(entry), Math.abs(remainder) * extent(matrix.column(entry)));
    setCoefficient(entry, 0);
  }

  /** Appends an empty equation and returns its number. Duals cannot be restored afterwards. */
  int addEquation(Inexact rhs) {
    int row = rowCount++;
    rowLower.reserve(rowCount);
    rowUpper.reserve(rowCount);
    matrix.addRow(row);
    activities.reserve(rowCount);
    changedRows.addItem();
    activeRows++;
    setRowBounds(row, rhs, rhs);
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
}
