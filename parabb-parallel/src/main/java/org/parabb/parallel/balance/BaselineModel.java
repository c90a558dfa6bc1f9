package org.parabb.parallel.balance;

/**
 * Stage 1: a linear model of the load, b + w'x, and an exponential one, c exp(b + w'x). The one
 * with the smaller absolute error predicts. The errors begin as those on the training set, and
 * follow the dives that end later.
 */
final class BaselineModel {
  /** The work of a prediction by both models. */
  static final int TICKS = 80;

  private static final double ERROR_SMOOTHING = 0.02;

  private final Regression linear;
  private final Regression logarithmic;
  private final double scale;
  private double linearError;
  private double exponentialError;

  BaselineModel(Samples samples) {
    linear = new Regression(samples.features(), samples.loads(), Regression.ORDINARY);
    logarithmic = new Regression(samples.features(), samples.logLoads(), Regression.ORDINARY);
    scale = samples.scaleFor(logarithmic.predictAll(samples.features()));
    for (int row = 0; row < samples.size(); row++) {
      score(samples.features()[row], samples.loads()[row], 1.0 / (row + 1));
    }
  }

  static long fitTicks(int rows, int width) {
    return 2 * Regression.fitTicks(rows, width) + 2L * TICKS * rows;
  }

  boolean isExponential() {
    return exponentialError <= linearError;
  }

  double predict(double[] features) {
    return isExponential() ? exponential(features) : linear.predict(features);
  }

  void observe(double[] features, double load) {
    score(features, load, ERROR_SMOOTHING);
  }

  private void score(double[] features, double load, double weight) {
    linearError += weight * (Math.abs(Math.max(0, linear.predict(features)) - load) - linearError);
    exponentialError += weight * (Math.abs(exponential(features) - load) - exponentialError);
  }

  private double exponential(double[] features) {
    return Math.min(Long.MAX_VALUE, scale * StrictMath.exp(logarithmic.predict(features)));
  }
}
