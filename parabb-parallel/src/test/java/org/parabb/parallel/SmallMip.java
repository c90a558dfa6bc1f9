package org.parabb.parallel;

import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.numerics.RandomStream;

/**
 * A small MIP whose optimum enumeration finds. Besides its integers it has one continuous column,
 * whose best value for given integers is an end of an interval.
 */
final class SmallMip {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final RandomStream random;
  private final int integers;
  private final boolean maximise;
  private final double constant;
  private final double[] cost;
  private final double[] lower;
  private final double[] upper;
  private final double[][] matrix;
  private final double[] rowLower;
  private final double[] rowUpper;

  SmallMip(RandomStream random) {
    this.random = random;
    integers = 1 + random.nextInt(9);
    maximise = random.nextBoolean();
    constant = random.nextInt(100) / 7.0;
    cost = new double[integers + 1];
    lower = new double[integers + 1];
    upper = new double[integers + 1];
    matrix = new double[random.nextInt(7)][integers + 1];
    rowLower = new double[matrix.length];
    rowUpper = new double[matrix.length];
    drawColumns();
    for (int row = 0; row < matrix.length; row++) {
      drawRow(row);
    }
  }

  /** Returns 1 for a minimisation and -1 for a maximisation. */
  int sign() {
    return maximise ? -1 : 1;
  }

  /** Builds the model, with rows scaled by factors of up to {@code 10^decades} either way. */
  Model model(int decades) {
    ModelBuilder builder = Model.builder().setObjectiveConstant(constant);
    builder.setSense(maximise ? Sense.MAXIMIZE : Sense.MINIMIZE);
    for (int column = 0; column <= integers; column++) {
      builder.addColumn("x" + column, lower[column], upper[column]);
      builder.setCost(column, cost[column]).setInteger(column, column < integers);
    }
    for (int row = 0; row < matrix.length; row++) {
      double scale = StrictMath.pow(10, decades * (2 * random.nextDouble() - 1));
      builder.addRow("r" + row, scale * rowLower[row], scale * rowUpper[row]);
      for (int column = 0; column <= integers; column++) {
        builder.addCoefficient(row, column, scale * matrix[row][column]);
      }
    }
    return builder.build();
  }

  /** Returns the least {@code sign() * objective}, which is infinite if there is no optimum. */
  double optimum() {
    return sign() * constant + enumerate(new double[integers], 0);
  }

  private double enumerate(double[] point, int column) {
    if (column == integers) {
      return bestCompletion(point);
    }
    double best = INFINITY;
    for (double value = Math.ceil(lower[column]); value <= upper[column]; value++) {
      point[column] = value;
      best = Math.min(best, sign() * cost[column] * value + enumerate(point, column + 1));
    }
    return best;
  }

  private double bestCompletion(double[] point) {
    double least = lower[integers];
    double most = upper[integers];
    for (int row = 0; row < matrix.length; row++) {
      double activity = 0;
      for (int column = 0; column < integers; column++) {
        activity += matrix[row][column] * point[column];
      }
      double coefficient = matrix[row][integers];
      if (coefficient != 0) {
        double first = (rowLower[row] - activity) / coefficient;
        double second = (rowUpper[row] - activity) / coefficient;
        least = Math.max(least, Math.min(first, second));
        most = Math.min(most, Math.max(first, second));
      } else if (activity < rowLower[row] || activity > rowUpper[row]) {
        return INFINITY;
      }
    }
    if (least > most) {
      return INFINITY;
    }
    double slope = sign() * cost[integers];
    return slope == 0 ? 0 : slope * (slope > 0 ? least : most);
  }

  private void drawColumns() {
    double[] costUnits = {1, 0.1, 250, Math.PI};
    double costUnit = costUnits[random.nextInt(costUnits.length)];
    for (int column = 0; column <= integers; column++) {
      cost[column] = costUnit * (random.nextInt(41) - 20);
      lower[column] = random.nextInt(3) == 0 ? -random.nextInt(5) / 2.0 : 0;
      upper[column] = Math.ceil(lower[column]) + random.nextInt(8) / 2.0;
    }
    cost[integers] *= random.nextInt(2);
    lower[integers] = random.nextBoolean() ? -INFINITY : lower[integers];
    upper[integers] = random.nextBoolean() ? INFINITY : upper[integers];
  }

  private void drawRow(int row) {
    double centre = 0;
    for (int column = 0; column < integers; column++) {
      matrix[row][column] = random.nextInt(4) == 0 ? 0 : random.nextInt(19) - 9;
      centre += matrix[row][column] * (lower[column] + upper[column]) / 2;
    }
    matrix[row][integers] = random.nextBoolean() ? 0 : random.nextInt(7) - 3;
    rowLower[row] = random.nextInt(3) == 0 ? -INFINITY : Math.rint(centre) - random.nextInt(4);
    rowUpper[row] = random.nextInt(3) == 0 ? INFINITY : Math.rint(centre) + random.nextInt(4);
  }
}
