package org.parabb.conflict.analysis;

import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.Deductions;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

/** A small random problem, and its solutions with the continuous column in steps of a half. */
record Sample(Problem problem, List<double[]> solutions) {
  static final int BINARIES = 7;
  static final int INTEGERS = 9;
  static final int COLUMNS = 10;

  /** Returns rows that a planted point meets, over binaries, two integers and a continuous. */
  static Sample random(RandomStream random) {
    Problem.Columns columns =
        new Problem.Columns(
            new double[COLUMNS], new double[COLUMNS], new double[COLUMNS], new boolean[COLUMNS]);
    for (int column = 0; column < COLUMNS; column++) {
      columns.cost()[column] = random.nextInt(9) - 4;
      columns.lower()[column] = column < BINARIES ? 0 : -1;
      columns.upper()[column] = column < BINARIES ? 1 : 2;
      columns.integer()[column] = column < INTEGERS;
    }
    int points = 4 * 4 * 7 << BINARIES;
    double[] planted = point(random.nextInt(points));
    double[] lower = new double[3 + random.nextInt(4)];
    double[] upper = new double[lower.length];
    SparseMatrix.Builder rows = new SparseMatrix.Builder();
    for (int row = 0; row < lower.length; row++) {
      double activity = 0;
      for (int column = 0; column < COLUMNS; column++) {
        int value = random.nextBoolean() ? 0 : random.nextInt(9) - 4;
        rows.add(column, value);
        activity += value * planted[column];
      }
      rows.endLine();
      upper[row] = activity + random.nextInt(3);
      lower[row] = random.nextBoolean() ? Double.NEGATIVE_INFINITY : activity - random.nextInt(2);
    }
    Problem problem = new Problem(columns, 0, rows.build(COLUMNS), lower, upper);
    List<double[]> solutions = new ArrayList<>();
    for (int code = 0; code < points; code++) {
      if (FeasibilityCheck.holds(problem, point(code))) {
        solutions.add(point(code));
      }
    }
    return new Sample(problem, solutions);
  }

  /** Returns a problem of binaries and no rows. */
  static Problem binaries(int count) {
    Problem.Columns columns =
        new Problem.Columns(
            new double[count], new double[count], new double[count], new boolean[count]);
    for (int column = 0; column < count; column++) {
      columns.upper()[column] = 1;
      columns.integer()[column] = true;
    }
    return new Problem(
        columns, 0, new SparseMatrix.Builder().build(count), new double[0], new double[0]);
  }

  private static double[] point(int code) {
    double[] point = new double[COLUMNS];
    for (int column = 0; column < BINARIES; column++) {
      point[column] = code >> column & 1;
    }
    point[BINARIES] = (code >> BINARIES & 3) - 1;
    point[BINARIES + 1] = (code >> BINARIES + 2 & 3) - 1;
    point[INTEGERS] = 0.5 * (code >> BINARIES + 4) - 1;
    return point;
  }

  static double value(int side, double[] point) {
    return Sides.signed(side, point[Sides.column(side)]);
  }

  List<double[]> solutionsWithin(double cutOff) {
    return solutions.stream().filter(point -> problem.objective(point) <= cutOff).toList();
  }

  /** Returns some implications that hold at all the solutions. */
  Deductions someFacts(RandomStream random) {
    Deductions facts = new Deductions();
    for (int attempt = 0; attempt < 20; attempt++) {
      int literal = random.nextInt(2 * BINARIES);
      int side = random.nextInt(2 * COLUMNS);
      double bound = Double.POSITIVE_INFINITY;
      for (double[] point : solutions) {
        if (value(literal, point) == (Sides.isUpper(literal) ? 0 : 1)) {
          bound = Math.min(bound, value(side, point));
        }
      }
      if (bound < Double.POSITIVE_INFINITY && Sides.column(side) != Sides.column(literal)) {
        facts.addImplication(literal, side, bound);
      }
    }
    return facts;
  }
}
