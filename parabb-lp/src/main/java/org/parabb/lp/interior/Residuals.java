package org.parabb.lp.interior;

import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * How far a point is from primal and dual feasibility. An error is the largest ratio of a residual
 * to one plus the magnitudes of its own terms, so that a huge bound in one place excuses nothing in
 * another.
 */
final class Residuals {
  /** {@code rhs - A x}. */
  final double[] rows;

  /** {@code bound - sign x + t}. */
  final double[] sides;

  /** {@code cost - A' y - sum of sign z}. */
  final double[] variables;

  /** What the residual of each row is measured against. */
  final double[] rowSizes;

  /** What the residual of each variable is measured against. */
  final double[] variableSizes;

  double primalError;
  double dualError;

  private final StandardForm form;
  private final WorkCounter work;

  Residuals(StandardForm form, WorkCounter work) {
    this.form = form;
    this.work = work;
    rows = new double[form.rowCount()];
    rowSizes = new double[form.rowCount()];
    sides = new double[form.sideCount()];
    variables = new double[form.variableCount()];
    variableSizes = new double[form.variableCount()];
  }

  void measure(Iterate point, double[] cost) {
    subtractProduct(form.rhs, form.rows, point.values, rows, rowSizes);
    subtractProduct(cost, form.columns, point.rowDuals, variables, variableSizes);
    primalError = largestRatio(rows, rowSizes);
    for (int side = 0; side < sides.length; side++) {
      int variable = form.variable[side];
      double value = form.sign[side] * point.values[variable];
      sides[side] = form.bound[side] - value + point.distances[side];
      double error = Math.abs(sides[side]) / (1 + Math.abs(value) + Math.abs(form.bound[side]));
      primalError = error > primalError ? error : primalError;
      variables[variable] -= form.sign[side] * point.sideDuals[side];
    }
    dualError = largestRatio(variables, variableSizes);
    work.add(
        3L * form.columns.nonzeroCount() + 10L * (rows.length + variables.length + sides.length));
  }

  /** Returns the largest ratio of a residual's magnitude to its size. */
  private static double largestRatio(double[] residuals, double[] sizes) {
    double largest = 0;
    for (int index = 0; index < residuals.length; index++) {
      if (Math.abs(residuals[index]) > largest * sizes[index]) {
        largest = Math.abs(residuals[index]) / sizes[index];
      }
    }
    return largest;
  }

  private static void subtractProduct(
      double[] from, SparseMatrix lines, double[] vector, double[] result, double[] sizes) {
    int[] starts = lines.starts();
    int[] indices = lines.indices();
    double[] values = lines.values();
    for (int line = 0; line < result.length; line++) {
      double rest = from[line];
      double size = 1 + Math.abs(rest);
      for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
        double term = values[entry] * vector[indices[entry]];
        rest -= term;
        size += Math.abs(term);
      }
      result[line] = rest;
      sizes[line] = size;
    }
  }
}
