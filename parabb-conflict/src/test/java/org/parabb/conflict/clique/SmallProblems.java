package org.parabb.conflict.clique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

/** Problems whose first columns are binary and whose others range from -1 to 2. */
final class SmallProblems {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final int BINARIES = 6;
  static final int COLUMNS = 8;

  private SmallProblems() {}

  /** Builds a problem from dense rows; its last column is continuous unless it is binary. */
  static Problem of(int binaries, double[][] matrix, double[] rowLower, double[] rowUpper) {
    int count = matrix[0].length;
    SparseMatrix.Builder rows = new SparseMatrix.Builder();
    for (double[] row : matrix) {
      for (int column = 0; column < count; column++) {
        rows.add(column, row[column]);
      }
      rows.endLine();
    }
    Problem.Columns columns =
        new Problem.Columns(
            new double[count], new double[count], new double[count], new boolean[count]);
    for (int column = 0; column < count; column++) {
      columns.lower()[column] = column < binaries ? 0 : -1;
      columns.upper()[column] = column < binaries ? 1 : 2;
      columns.integer()[column] = column < binaries || column < count - 1;
    }
    return new Problem(columns, 0, rows.build(count), rowLower, rowUpper);
  }

  /** Returns a few rows whose upper bounds are a little above their least activities. */
  static Problem random(RandomStream random) {
    double[][] matrix = new double[1 + random.nextInt(3)][COLUMNS];
    double[] rowLower = new double[matrix.length];
    double[] rowUpper = new double[matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      double least = 0;
      for (int column = 0; column < COLUMNS; column++) {
        boolean isAbsent = random.nextInt(4) < (column < BINARIES ? 1 : 3);
        double value = isAbsent ? 0 : random.nextInt(11) - 5;
        matrix[row][column] = value;
        least += column < BINARIES ? Math.min(0, value) : Math.min(-value, 2 * value);
      }
      rowUpper[row] = least + 3 + random.nextInt(6);
      rowLower[row] = random.nextBoolean() ? -INFINITY : rowUpper[row] - random.nextInt(5);
    }
    return of(BINARIES, matrix, rowLower, rowUpper);
  }

  /** Returns the feasible points of a random problem, its last column in steps of a half. */
  static List<double[]> solutions(Problem problem) {
    List<double[]> solutions = new ArrayList<>();
    for (int code = 0; code < 28 << BINARIES; code++) {
      double[] point = new double[COLUMNS];
      int bits = code;
      Arrays.setAll(point, column -> bits >> column & 1);
      point[BINARIES] = (code >> BINARIES) % 4 - 1;
      point[BINARIES + 1] = 0.5 * (code >> BINARIES + 2) - 1;
      if (FeasibilityCheck.holds(problem, point)) {
        solutions.add(point);
      }
    }
    return solutions;
  }

  /** Returns some of the implications that hold at all the given points. */
  static Deductions someFacts(List<double[]> solutions, RandomStream random) {
    Deductions facts = new Deductions();
    for (int attempt = 0; attempt < 40; attempt++) {
      int literal = random.nextInt(2 * BINARIES);
      int side = random.nextInt(2 * COLUMNS);
      double bound = INFINITY;
      for (double[] point : solutions) {
        if (Literals.value(literal, point) == 1) {
          bound = Math.min(bound, Sides.signed(side, point[Sides.column(side)]));
        }
      }
      if (bound < INFINITY && Sides.column(side) != Sides.column(literal)) {
        facts.addImplication(literal, side, bound);
      }
    }
    return facts;
  }
}
