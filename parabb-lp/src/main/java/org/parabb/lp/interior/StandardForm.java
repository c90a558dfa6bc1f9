package org.parabb.lp.interior;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * A problem's relaxation, scaled and brought to the form
 *
 * <pre>
 *   minimise cost' x  subject to  A x = rhs,  sign[k] x[variable[k]] &gt;= bound[k] for each side k.
 * </pre>
 *
 * <p>A <em>side</em> is a finite bound, with sign 1 if lower and -1 if upper; the sides of a
 * variable are neighbours. Fixed columns move to the right-hand side, free rows vanish, and each
 * inequality gets a slack variable, which follows the columns and carries the row's bounds.
 */
final class StandardForm {
  private static final int ABSENT = -1;

  final SparseMatrix columns;
  final SparseMatrix rows;
  final double[] rhs;
  final double[] cost;
  final int[] variable;
  final double[] sign;
  final double[] bound;

  /** The number of variables that are not slacks. */
  final int structuralCount;

  /** What one unit of the scaled objective is worth in the problem's. */
  final double costUnit;

  /** The problem's objective where all variables are zero. */
  final double offset;

  private final Problem problem;
  private final Equilibration scaling;
  private final int[] rowIndex;

  StandardForm(Problem problem, WorkCounter work) {
    this.problem = problem;
    scaling = new Equilibration(problem, work);
    rowIndex = new int[problem.rowCount()];
    int rowCount = 0;
    for (int row = 0; row < rowIndex.length; row++) {
      boolean isFree =
          problem.rowLower()[row] == Double.NEGATIVE_INFINITY
              && problem.rowUpper()[row] == Double.POSITIVE_INFINITY;
      rowIndex[row] = isFree ? ABSENT : rowCount++;
    }
    double[] fixed = new double[problem.columnCount()];
    Builder builder = new Builder();
    for (int column = 0; column < fixed.length; column++) {
      if (isFixed(column)) {
        fixed[column] = problem.lower()[column];
      } else {
        addColumn(column, builder);
      }
    }
    structuralCount = builder.costs.size();
    rhs = new double[rowCount];
    for (int row = 0; row < rowIndex.length; row++) {
      if (rowIndex[row] != ABSENT) {
        addRow(row, problem.rows().dot(row, fixed), builder);
      }
    }
    columns = builder.matrix.build(rowCount);
    rows = columns.transpose();
    variable = builder.variables.toIntArray();
    sign = builder.signs.toDoubleArray();
    bound = builder.bounds.toDoubleArray();
    cost = builder.costs.toDoubleArray();
    costUnit = normalise(cost);
    offset = problem.objective(fixed);
    work.add(25L * problem.nonzeroCount() + 60L * cost.length);
  }

  int rowCount() {
    return rhs.length;
  }

  int variableCount() {
    return cost.length;
  }

  int sideCount() {
    return bound.length;
  }

  /** Returns whether a side is the only one of its variable. */
  boolean isOnlySide(int side) {
    return (side == 0 || variable[side - 1] != variable[side])
        && (side + 1 == variable.length || variable[side + 1] != variable[side]);
  }

  /** Returns the problem's columns at a point, within their bounds. */
  double[] columnValues(Iterate point) {
    double[] values = problem.lower().clone();
    int next = 0;
    for (int column = 0; column < values.length; column++) {
      if (!isFixed(column)) {
        double value = point.values[next++] * scaling.columnFactor[column];
        values[column] = Math.min(Math.max(value, values[column]), problem.upper()[column]);
      }
    }
    return values;
  }

  /** Returns the duals of the problem's rows at a point. */
  double[] rowDuals(Iterate point) {
    double[] duals = new double[rowIndex.length];
    for (int row = 0; row < duals.length; row++) {
      if (rowIndex[row] != ABSENT) {
        duals[row] = point.rowDuals[rowIndex[row]] * scaling.rowFactor[row] * costUnit;
      }
    }
    return duals;
  }

  private boolean isFixed(int column) {
    return problem.lower()[column] == problem.upper()[column];
  }

  private void addColumn(int column, Builder builder) {
    SparseMatrix source = problem.columns();
    double factor = scaling.columnFactor[column];
    for (int entry = source.starts()[column]; entry < source.starts()[column + 1]; entry++) {
      int row = source.indices()[entry];
      if (rowIndex[row] != ABSENT) {
        builder.matrix.add(rowIndex[row], source.values()[entry] * factor * scaling.rowFactor[row]);
      }
    }
    builder.endVariable(
        problem.cost()[column] * factor,
        problem.lower()[column] / factor,
        problem.upper()[column] / factor);
  }

  /** Puts the row's bound of least magnitude on the right, so that its slack has a bound of 0. */
  private void addRow(int row, double fixedActivity, Builder builder) {
    double lower = (problem.rowLower()[row] - fixedActivity) * scaling.rowFactor[row];
    double upper = (problem.rowUpper()[row] - fixedActivity) * scaling.rowFactor[row];
    double anchor = Math.abs(lower) <= Math.abs(upper) ? lower : upper;
    rhs[rowIndex[row]] = anchor;
    if (lower != upper) {
      builder.matrix.add(rowIndex[row], -1);
      builder.endVariable(0, lower - anchor, upper - anchor);
    }
  }

  /** Divides the costs by about the geometric mean of the nonzero ones, and returns that. */
  private static double normalise(double[] costs) {
    long exponents = 0;
    int count = 0;
    for (double value : costs) {
      if (value != 0) {
        exponents += Math.getExponent(value);
        count++;
      }
    }
    double unit = Math.scalb(1.0, (int) (exponents / Math.max(1, count)));
    for (int index = 0; index < costs.length; index++) {
      costs[index] /= unit;
    }
    return unit;
  }

  /** Collects the variables one by one. */
  private static final class Builder {
    final SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    final DoubleArrayList costs = new DoubleArrayList();
    final IntArrayList variables = new IntArrayList();
    final DoubleArrayList signs = new DoubleArrayList();
    final DoubleArrayList bounds = new DoubleArrayList();

    void endVariable(double cost, double lower, double upper) {
      addSide(1, lower);
      addSide(-1, -upper);
      costs.add(cost);
      matrix.endLine();
    }

    private void addSide(double sign, double bound) {
      if (bound > Double.NEGATIVE_INFINITY) {
        variables.add(costs.size());
        signs.add(sign);
        bounds.add(bound);
      }
    }
  }
}
