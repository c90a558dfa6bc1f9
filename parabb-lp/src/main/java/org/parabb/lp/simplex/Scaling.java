package org.parabb.lp.simplex;

import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * Row and column factors that bring the entries of {@code R A C} close to one: a few passes of
 * geometric means, then equilibration. All are powers of two, so scaling rounds nothing. Immutable,
 * and shared by the replicas of an LP.
 */
public final class Scaling {
  private static final int GEOMETRIC_PASSES = 4;

  /** A matrix whose entries are within this factor of one is best left alone. */
  private static final double WELL_SCALED = 5;

  private static final int LARGEST_EXPONENT = 30;

  /**
   * An entry below this share of the largest in its row and in its column is likely to be rounding
   * noise, such as 2e-16 for a zero. Bringing it close to one would spoil all the others.
   */
  private static final double NEGLIGIBLE_SHARE = 1e-11;

  final double[] rowFactor;
  final double[] columnFactor;

  private Scaling(Problem problem) {
    rowFactor = new double[problem.rowCount()];
    columnFactor = new double[problem.columnCount()];
    Arrays.fill(rowFactor, 1);
    Arrays.fill(columnFactor, 1);
  }

  /** Computes the scaling of a problem's matrix. */
  public static Scaling of(Problem problem, WorkCounter work) {
    Scaling scaling = new Scaling(problem);
    work.add(problem.nonzeroCount());
    if (isWellScaled(problem.rows())) {
      return scaling;
    }
    double[] rowFloor = floors(problem.rows());
    double[] columnFloor = floors(problem.columns());
    SparseMatrix rows = withoutNoise(problem.rows(), rowFloor, columnFloor);
    SparseMatrix columns =
        rows.nonzeroCount() == problem.nonzeroCount() ? problem.columns() : rows.transpose();
    for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
      scaleLines(rows, scaling.columnFactor, scaling.rowFactor, true);
      scaleLines(columns, scaling.rowFactor, scaling.columnFactor, true);
    }
    scaleLines(problem.rows(), scaling.columnFactor, scaling.rowFactor, false);
    roundAll(scaling.rowFactor);
    scaleLines(problem.columns(), scaling.rowFactor, scaling.columnFactor, false);
    roundAll(scaling.columnFactor);
    work.add(5L * (GEOMETRIC_PASSES + 1) * problem.nonzeroCount());
    return scaling;
  }

  /** Returns the power of two nearest to a positive factor, within the allowed range. */
  static double round(double factor) {
    int exponent = Math.getExponent(factor * Math.sqrt(2));
    return Math.scalb(1.0, Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
  }

  private static void roundAll(double[] factors) {
    for (int line = 0; line < factors.length; line++) {
      factors[line] = round(factors[line]);
    }
  }

  private static boolean isWellScaled(SparseMatrix matrix) {
    for (int entry = 0; entry < matrix.nonzeroCount(); entry++) {
      double magnitude = Math.abs(matrix.values()[entry]);
      if (magnitude > WELL_SCALED || magnitude < 1 / WELL_SCALED) {
        return false;
      }
    }
    return true;
  }

  /** Returns the magnitude below which an entry is negligible in each line. */
  private static double[] floors(SparseMatrix lines) {
    double[] floors = new double[lines.lineCount()];
    for (int line = 0; line < floors.length; line++) {
      for (int entry = lines.starts()[line]; entry < lines.starts()[line + 1]; entry++) {
        floors[line] = Math.max(floors[line], NEGLIGIBLE_SHARE * Math.abs(lines.values()[entry]));
      }
    }
    return floors;
  }

  private static SparseMatrix withoutNoise(
      SparseMatrix lines, double[] floor, double[] crossFloor) {
    double least = Double.POSITIVE_INFINITY;
    for (int entry = 0; entry < lines.nonzeroCount(); entry++) {
      least = Math.min(least, Math.abs(lines.values()[entry]));
    }
    if (least >= Arrays.stream(floor).max().orElse(0)) {
      return lines;
    }
    SparseMatrix.Builder kept = new SparseMatrix.Builder();
    for (int line = 0; line < floor.length; line++) {
      for (int entry = lines.starts()[line]; entry < lines.starts()[line + 1]; entry++) {
        int index = lines.indices()[entry];
        if (Math.abs(lines.values()[entry]) >= Math.min(floor[line], crossFloor[index])) {
          kept.add(index, lines.values()[entry]);
        }
      }
      kept.endLine();
    }
    return kept.build(lines.width());
  }

  private static void scaleLines(
      SparseMatrix lines, double[] crossFactor, double[] factor, boolean geometric) {
    for (int line = 0; line < factor.length; line++) {
      if (lines.length(line) > 0) {
        factor[line] = 1 / typicalMagnitude(lines, line, crossFactor, geometric);
      }
    }
  }

  private static double typicalMagnitude(
      SparseMatrix lines, int line, double[] crossFactor, boolean geometric) {
    int[] indices = lines.indices();
    double[] values = lines.values();
    double smallest = Double.MAX_VALUE;
    double largest = 0;
    for (int entry = lines.starts()[line]; entry < lines.starts()[line + 1]; entry++) {
      double magnitude = Math.abs(values[entry]) * crossFactor[indices[entry]];
      smallest = magnitude < smallest ? magnitude : smallest;
      largest = magnitude > largest ? magnitude : largest;
    }
    return geometric ? Math.sqrt(smallest) * Math.sqrt(largest) : largest;
  }
}
