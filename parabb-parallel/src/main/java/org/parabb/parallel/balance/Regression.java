package org.parabb.parallel.balance;

/**
 * A linear function fitted by least squares. It minimises |y - b - Xw|^2 / n + penalty |Sw|^2,
 * where S holds the features' standard deviations: ridge regression, or ordinary regression as the
 * penalty nears zero. The normal equations are solved by elimination, in O(n d^2 + d^3).
 */
final class Regression {
  /** A penalty that only keeps the normal equations definite when features repeat each other. */
  static final double ORDINARY = 1e-6;

  /** A feature whose variance is below this is constant but for rounding, and gets no weight. */
  private static final double LEAST_VARIANCE = 1e-12;

  private final double[] means;
  private final double[] weights;
  private final double targetMean;

  Regression(double[][] rows, double[] targets, double penalty) {
    int width = rows[0].length;
    targetMean = Samples.mean(targets);
    means = new double[width];
    for (double[] row : rows) {
      for (int feature = 0; feature < width; feature++) {
        means[feature] += row[feature] / rows.length;
      }
    }
    double[][] system = normalEquations(rows, targets);
    for (int feature = 0; feature < width; feature++) {
      double squares = system[feature][feature];
      boolean varies = squares > LEAST_VARIANCE * rows.length;
      system[feature][feature] = varies ? squares * (1 + penalty) : Double.POSITIVE_INFINITY;
    }
    weights = solve(system);
  }

  /** Returns the work of a fit. */
  static long fitTicks(int rows, int width) {
    return (long) (rows + width) * width * (width + 8);
  }

  double predict(double[] features) {
    double sum = targetMean;
    for (int feature = 0; feature < weights.length; feature++) {
      sum += weights[feature] * (features[feature] - means[feature]);
    }
    return sum;
  }

  double[] predictAll(double[][] rows) {
    double[] predictions = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      predictions[row] = predict(rows[row]);
    }
    return predictions;
  }

  /** Returns the upper triangle of the centred X'X, with X'y as a last column. */
  private double[][] normalEquations(double[][] rows, double[] targets) {
    int width = means.length;
    double[][] system = new double[width][width + 1];
    double[] centred = new double[width + 1];
    for (int row = 0; row < rows.length; row++) {
      for (int feature = 0; feature < width; feature++) {
        centred[feature] = rows[row][feature] - means[feature];
      }
      centred[width] = targets[row] - targetMean;
      for (int first = 0; first < width; first++) {
        for (int second = first; second <= width; second++) {
          system[first][second] += centred[first] * centred[second];
        }
      }
    }
    return system;
  }

  /** The matrix is symmetric and positive definite, so its diagonal serves as the pivots. */
  private static double[] solve(double[][] system) {
    int width = system.length;
    for (int pivot = 0; pivot < width; pivot++) {
      for (int row = pivot + 1; row < width; row++) {
        double factor = system[pivot][row] / system[pivot][pivot];
        for (int column = row; column <= width; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    double[] solution = new double[width];
    for (int row = width - 1; row >= 0; row--) {
      double rest = system[row][width];
      for (int column = row + 1; column < width; column++) {
        rest -= system[row][column] * solution[column];
      }
      solution[row] = rest / system[row][row];
    }
    return solution;
  }
}
