package org.parabb.lp.interior;

import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

/** An LP in dense arrays; at first each column is nonnegative and each row is free. */
final class DenseLp {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  final double[][] matrix;
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;

  /** The kinds of random LP. */
  enum Family {
    /** All kinds of rows and bounds; many are tight with no dual, so interiors are often empty. */
    MIXED,
    /** A third of the rows are sums of two others. */
    DEPENDENT,
    /** Three columns have an entry in every row. */
    DENSE_COLUMNS,
    /** Entries over six orders of magnitude. */
    BADLY_SCALED
  }

  DenseLp(int rows, int columns) {
    matrix = new double[rows][columns];
    cost = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
    rowLower = new double[rows];
    rowUpper = new double[rows];
    Arrays.fill(upper, INFINITY);
    Arrays.fill(rowLower, -INFINITY);
    Arrays.fill(rowUpper, INFINITY);
  }

  /**
   * Draws an LP around a primal and a dual solution that are complementary, so it has an optimum.
   */
  static DenseLp solvable(Family family, int rows, int columns, RandomStream random) {
    DenseLp lp = new DenseLp(rows, columns);
    double[] point = new double[columns];
    for (int column = 0; column < columns; column++) {
      point[column] = random.nextInt(7) - 3;
      lp.cost[column] = surround(point[column], lp.lower, lp.upper, column, random);
    }
    for (int row = 0; row < rows; row++) {
      lp.drawRow(row, family, random);
      double activity = Vectors.dot(lp.matrix[row], point);
      double dual = surround(activity, lp.rowLower, lp.rowUpper, row, random);
      Vectors.addMultiple(lp.cost, dual, lp.matrix[row]);
    }
    if (family == Family.BADLY_SCALED) {
      lp.scale(random);
    }
    return lp;
  }

  DenseLp row(int row, double atLeast, double atMost, double... coefficients) {
    matrix[row] = coefficients;
    rowLower[row] = atLeast;
    rowUpper[row] = atMost;
    return this;
  }

  Problem problem() {
    SparseMatrix.Builder rows = new SparseMatrix.Builder();
    for (double[] row : matrix) {
      for (int column = 0; column < row.length; column++) {
        rows.add(column, row[column]);
      }
      rows.endLine();
    }
    Problem.Columns columns = new Problem.Columns(cost, lower, upper, new boolean[cost.length]);
    return new Problem(columns, 3, rows.build(cost.length), rowLower, rowUpper);
  }

  /** Draws bounds around a value, and returns a dual that is complementary to them. */
  private static double surround(
      double value, double[] lower, double[] upper, int index, RandomStream random) {
    lower[index] = value - (random.nextInt(4) == 0 ? INFINITY : random.nextInt(3));
    upper[index] = value + (random.nextInt(4) == 0 ? INFINITY : random.nextInt(3));
    return (lower[index] == value ? random.nextInt(4) : 0)
        - (upper[index] == value ? random.nextInt(4) : 0);
  }

  private void drawRow(int row, Family family, RandomStream random) {
    if (family == Family.DEPENDENT && row > 0 && random.nextInt(3) == 0) {
      Vectors.addMultiple(matrix[row], 1, matrix[random.nextInt(row)]);
      Vectors.addMultiple(matrix[row], 1, matrix[random.nextInt(row)]);
      return;
    }
    for (int column = 0; column < cost.length; column++) {
      if (family == Family.DENSE_COLUMNS && column < 3) {
        matrix[row][column] = 1 + random.nextInt(5);
      } else if (random.nextInt(cost.length) < 3) {
        matrix[row][column] = random.nextInt(11) - 5;
      }
    }
  }

  private void scale(RandomStream random) {
    for (int column = 0; column < cost.length; column++) {
      double factor = Math.scalb(1.0, random.nextInt(11) - 5);
      cost[column] *= factor;
      lower[column] /= factor;
      upper[column] /= factor;
      for (double[] row : matrix) {
        row[column] *= factor;
      }
    }
    for (int row = 0; row < matrix.length; row++) {
      double factor = Math.scalb(1.0, random.nextInt(11) - 5);
      rowLower[row] *= factor;
      rowUpper[row] *= factor;
      matrix[row] = Arrays.stream(matrix[row]).map(value -> value * factor).toArray();
    }
  }
}
