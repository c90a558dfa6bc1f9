package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.numerics.IntegralScaling;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;

/**
 * Makes a continuous column integer, in suitable units, where that loses no optimum.
 *
 * <p>Primal: it is the only continuous column of an equation with rational coefficients.
 *
 * <p>Dual: with the integers fixed, the continuous columns fall into components. If each row of a
 * component bounds one column or the difference of two, some columns negated, its matrix is totally
 * unimodular, and its vertices are whole in the units that make all its bounds whole. A component
 * of one column becomes integer. In larger ones only the columns with a cost do, and only if that
 * leaves the objective on integers alone, since cuts and rounding prefer continuous columns.
 */
final class ImpliedIntegers extends Reduction {
  /** With finer units, integrality would give next to nothing. */
  private static final long LARGEST_DENOMINATOR = 100;

  /** Coarser units would turn the tolerance of integrality into a large error. */
  private static final double LARGEST_UNIT = 1000;

  /** A side that is less certain than this may only look like a multiple of the unit. */
  private static final double LARGEST_ERROR = 1e-11;

  /** The numbers that the unit must divide. */
  private final DoubleArrayList numbers = new DoubleArrayList();

  /** The largest error of a row's side among those numbers. */
  private double sideError;

  /** How far, relatively, those numbers are from multiples of the last unit. */
  private double mismatch;

  private final IntArrayList component = new IntArrayList();
  private int[] continuousCount = new int[0];
  private boolean[] rowSeen = new boolean[0];

  /** Whether a column is negated (-1) or not (1) in its component; zero before it is reached. */
  private byte[] signs = new byte[0];

  ImpliedIntegers(Editor editor) {
    super(editor, "implied-integers", Tier.MEDIUM, Trait.DUAL);
  }

  @Override
  public void run() {
    editor.work().add(4L * (problem.rowCount() + problem.columnCount()));
    continuousCount = new int[problem.rowCount()];
    boolean hasIntegers = false;
    for (int column = 0; column < problem.columnCount(); column++) {
      hasIntegers |= problem.isInteger(column) && problem.isColumnActive(column);
      if (isContinuous(column)) {
        count(column, 1);
      }
    }
    if (!hasIntegers) {
      return;
    }
    for (int row = 0; row < problem.rowCount() && !editor.shouldStop(); row++) {
      if (continuousCount[row] == 1 && problem.isEquation(row)) {
        useEquation(row);
      }
    }
    if (permissions.allowsDualReductions()) {
      useComponents();
    }
  }

  private boolean isContinuous(int column) {
    return !problem.isInteger(column) && problem.isColumnActive(column);
  }

  private void count(int column, int amount) {
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      continuousCount[matrix.row(entry)] += amount;
    }
  }

  private void useEquation(int row) {
    int entry = matrix.firstInRow(row);
    while (problem.isInteger(matrix.column(entry))) {
      entry = matrix.nextInRow(entry);
    }
    clearNumbers();
    collectRow(entry);
    double unit = unit();
    if (unit > 0 && permissions.mayRemove(matrix.column(entry))) {
      blur(matrix.column(entry));
      makeInteger(matrix.column(entry), unit);
    }
  }

  private void useComponents() {
    rowSeen = new boolean[problem.rowCount()];
    signs = new byte[problem.columnCount()];
    double[] units = new double[problem.columnCount()];
    boolean coversObjective = true;
    for (int column = 0; column < units.length && !editor.shouldStop(); column++) {
      if (isContinuous(column) && signs[column] == 0) {
        double unit = explore(column) ? unit() : 0;
        for (int k = 0; k < component.size() && unit > 0; k++) {
          blur(component.getInt(k));
        }
        if (unit > 0 && component.size() == 1) {
          makeInteger(column, unit);
          continue;
        }
        for (int k = 0; k < component.size(); k++) {
          if (problem.cost(component.getInt(k)) != 0) {
            units[component.getInt(k)] = unit;
            coversObjective &= unit > 0;
          }
        }
      }
    }
    for (int column = 0; column < units.length && coversObjective; column++) {
      if (units[column] > 0 && !editor.shouldStop()) {
        makeInteger(column, units[column]);
      }
    }
  }

  /** Lists a column's component and its numbers, and returns whether it has the right form. */
  private boolean explore(int start) {
    component.clear();
    clearNumbers();
    component.add(start);
    signs[start] = 1;
    boolean fits = true;
    for (int k = 0; k < component.size(); k++) {
      int column = component.getInt(k);
      fits &= permissions.mayRestrict(column);
      collect(problem.lower(column));
      collect(problem.upper(column));
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        int row = matrix.row(entry);
        if (!rowSeen[row]) {
          rowSeen[row] = true;
          fits &= reachNeighbours(entry) && continuousCount[row] <= 2;
          if (fits) {
            collectRow(entry);
          }
        }
      }
    }
    return fits;
  }

  /** Adds the row's other continuous columns, and returns whether each opposes the given entry. */
  private boolean reachNeighbours(int from) {
    double value = signs[matrix.column(from)] * matrix.value(from);
    boolean opposed = true;
    int row = matrix.row(from);
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      int column = matrix.column(entry);
      if (entry != from && !problem.isInteger(column)) {
        if (signs[column] == 0) {
          signs[column] = (byte) (value * matrix.value(entry) > 0 ? -1 : 1);
          component.add(column);
        }
        opposed &= signs[column] * matrix.value(entry) == -value;
      }
    }
    return opposed;
  }

  /** Collects a row's bounds and its integers' coefficients, over one of its entries. */
  private void collectRow(int pivot) {
    int row = matrix.row(pivot);
    sideError = Math.max(sideError, problem.sideError(row) / Math.abs(matrix.value(pivot)));
    collect(problem.rowLower(row) / matrix.value(pivot));
    collect(problem.rowUpper(row) / matrix.value(pivot));
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (problem.isInteger(matrix.column(entry))) {
        collect(matrix.value(entry) / matrix.value(pivot));
      }
    }
  }

  private void clearNumbers() {
    numbers.clear();
    sideError = 0;
  }

  private void collect(double number) {
    if (number != 0 && Double.isFinite(number)) {
      numbers.add(number);
    }
  }

  /** Returns the greatest common divisor of the numbers, or zero if there is no useful one. */
  private double unit() {
    editor.work().add(15L * numbers.size());
    double factor = IntegralScaling.factor(numbers.elements(), numbers.size(), LARGEST_DENOMINATOR);
    mismatch = 0;
    for (int k = 0; k < numbers.size() && factor > 0; k++) {
      double multiple = factor * numbers.getDouble(k);
      mismatch = Math.max(mismatch, Math.abs(Math.rint(multiple) / multiple - 1));
    }
    return factor * LARGEST_UNIT >= 1 && sideError <= LARGEST_ERROR ? 1 / factor : 0;
  }

  /** The numbers are multiples of the unit only up to rounding, and so are the column's values. */
  private void blur(int column) {
    problem.blurColumn(column, sideError);
    for (int entry = matrix.firstInColumn(column);
        entry != END && mismatch > 0;
        entry = matrix.nextInColumn(entry)) {
      problem.setRelativeError(entry, matrix.relativeError(entry) + mismatch);
    }
  }

  private void makeInteger(int column, double unit) {
    if (unit != 1) {
      editor.transform(column, unit, 0);
    }
    double tolerance = Tolerances.FEASIBILITY / Math.max(1, unit);
    double lower = Math.ceil(problem.lower(column) - tolerance);
    double upper = Math.floor(problem.upper(column) + tolerance);
    if (lower > upper) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
      return;
    }
    problem.setBounds(column, lower, upper);
    problem.setInteger(column);
    count(column, -1);
  }
}
