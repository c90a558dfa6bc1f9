package org.parabb.parallel.balance;

/**
 * Stage 3, the second opinion on critical nodes: c exp(ridge(x) + trees(x)). Such a node lies at
 * the edge of the data, where the baseline extrapolates. The ridge penalty tempers that, and the
 * trees, fitted to the ridge's residuals, add the interactions between features.
 */
final class RefinedModel {
  /** The work of a prediction. */
  static final int TICKS = BoostedTrees.TICKS + 60;

  private static final double RIDGE_PENALTY = 0.1;

  private final Regression ridge;
  private final BoostedTrees trees;
  private final double scale;

  RefinedModel(Samples samples) {
    double[][] rows = samples.features();
    ridge = new Regression(rows, samples.logLoads(), RIDGE_PENALTY);
    double[] fitted = ridge.predictAll(rows);
    double[] residuals = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      residuals[row] = samples.logLoads()[row] - fitted[row];
    }
    trees = new BoostedTrees(rows, residuals);
    for (int row = 0; row < rows.length; row++) {
      fitted[row] += trees.predict(rows[row]);
    }
    scale = samples.scaleFor(fitted);
  }

  static long fitTicks(int rows, int width) {
    return Regression.fitTicks(rows, width)
        + BoostedTrees.fitTicks(rows, width)
        + (long) TICKS * rows;
  }

  double predict(double[] features) {
    return scale * StrictMath.exp(ridge.predict(features) + trees.predict(features));
  }
}
