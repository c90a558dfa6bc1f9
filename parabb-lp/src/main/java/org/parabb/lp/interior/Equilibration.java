package org.parabb.lp.interior;

import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * Row and column factors, all powers of two, that bring the root mean square of each line of {@code
 * R A C} close to one (Ruiz's iteration). Newton's method is blind to scale, but the starting
 * point, the regularisation and the tolerances are not.
 */
final class Equilibration {
  private static final int PASSES = 4;

  final double[] rowFactor;
  final double[] columnFactor;

  Equilibration(Problem problem, WorkCounter work) {
    rowFactor = new double[problem.rowCount()];
    columnFactor = new double[problem.columnCount()];
    Arrays.fill(rowFactor, 1);
    Arrays.fill(columnFactor, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      rescale(problem.rows(), columnFactor, rowFactor);
      rescale(problem.columns(), rowFactor, columnFactor);
    }
    work.add(
        PASSES * (4L * problem.nonzeroCount() + 15L * (rowFactor.length + columnFactor.length)));
  }

  /** Returns the power of two nearest to a positive number. */
  private static double powerOfTwo(double value) {
    return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
  }

  private static void rescale(SparseMatrix lines, double[] crossFactor, double[] factor) {
    for (int line = 0; line < factor.length; line++) {
      double squares = 0;
      for (int entry = lines.starts()[line]; entry < lines.starts()[line + 1]; entry++) {
        double scaled = lines.values()[entry] * crossFactor[lines.indices()[entry]] * factor[line];
        squares += scaled * scaled;
      }
      if (squares > 0 && Double.isFinite(squares)) {
        factor[line] /= powerOfTwo(Math.sqrt(Math.sqrt(squares / lines.length(line))));
      }
    }
  }
}
