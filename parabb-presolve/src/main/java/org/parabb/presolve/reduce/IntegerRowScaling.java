package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.parabb.model.numerics.IntegralScaling;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;

/**
 * Scales a row of integer columns to coprime whole coefficients. Its activity is then whole, so its
 * bounds are rounded inwards; if they cross, as in {@code 2x - 2y = 1}, there is no solution.
 */
final class IntegerRowScaling extends RowReduction {
  private static final long LARGEST_DENOMINATOR = 1000;

  /** A row is not scaled up to coefficients beyond this. */
  private static final double LARGEST_COEFFICIENT = 1e6;

  private final DoubleArrayList values = new DoubleArrayList();

  IntegerRowScaling(Editor editor) {
    super(editor, "integer-row-scaling", Tier.MEDIUM);
  }

  @Override
  void reduce(int row) {
    values.clear();
    double largest = 0;
    boolean whole = true;
    boolean hasUnit = false;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (!problem.isInteger(matrix.column(entry))) {
        return;
      }
      double size = Math.abs(matrix.value(entry));
      values.add(size);
      largest = Math.max(largest, size);
      whole &= size == Math.rint(size);
      hasUnit |= size == 1;
    }
    double factor = 1;
    if (!whole || !hasUnit) {
      editor.work().add(20L * values.size());
      factor = IntegralScaling.factor(values.elements(), values.size(), LARGEST_DENOMINATOR);
    }
    if (factor == 0 || (factor > 1 && factor * largest > LARGEST_COEFFICIENT)) {
      return;
    }
    double error = problem.sideError(row) + termErrors(row, factor);
    if (error > Tolerances.FEASIBILITY / 2) {
      return;
    }
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (factor != 1 || !whole || matrix.relativeError(entry) > 0) {
        problem.setCoefficient(entry, Math.rint(factor * matrix.value(entry)));
      }
    }
    double lower = -roundDown(-problem.rowLower(row), factor);
    double upper = roundDown(problem.rowUpper(row), factor);
    if (lower > upper) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
    } else if (lower != problem.rowLower(row) || upper != problem.rowUpper(row) || error > 0) {
      problem.setRowBounds(row, Inexact.exact(lower), Inexact.exact(upper));
    }
  }

  /** Returns how far the activity may be from that of the rounded coefficients. */
  private double termErrors(int row, double factor) {
    double sum = 0;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      Inexact value = matrix.inexact(entry);
      double change = Math.abs(Math.rint(factor * value.value()) / factor - value.value());
      sum += (value.error() + change) * problem.extent(matrix.column(entry));
    }
    return sum;
  }

  private static double roundDown(double bound, double factor) {
    return Math.floor(factor * (bound + Tolerances.FEASIBILITY / 2 + Activities.noise(bound)));
  }
}
