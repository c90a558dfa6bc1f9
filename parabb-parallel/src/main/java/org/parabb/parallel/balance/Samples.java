package org.parabb.parallel.balance;

import java.util.Collection;

/**
 * A training set. Nothing changes its arrays.
 *
 * @param features a row for each dive, of which there is at least one
 * @param loads each dive's ticks, all positive
 * @param logLoads their natural logarithms
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the inner loops.
record Samples(double[][] features, double[] loads, double[] logLoads) {
  /** One dive. */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(double[] features, double load) {}

  static Samples of(Collection<Row> rows) {
    int size = rows.size();
    Samples samples = new Samples(new double[size][], new double[size], new double[size]);
    int index = 0;
    for (Row row : rows) {
      samples.features[index] = row.features();
      samples.loads[index] = row.load();
      samples.logLoads[index] = StrictMath.log(row.load());
      index++;
    }
    return samples;
  }

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  int size() {
    return loads.length;
  }

  /**
   * Returns the factor by which the exponentials of fitted logarithms sum to the loads. Without it
   * they would estimate a median, and medians do not add up to a queue's load.
   */
  double scaleFor(double[] fittedLogLoads) {
    double fitted = 0;
    for (double logLoad : fittedLogLoads) {
      fitted += StrictMath.exp(logLoad);
    }
    return mean(loads) * size() / fitted;
  }

  /** Returns the magnitude of a feature's correlation with the logarithm of the load. */
  double importance(int feature) {
    double[] values = new double[size()];
    for (int row = 0; row < size(); row++) {
      values[row] = features[row][feature] - features[0][feature];
    }
    double valueMean = mean(values);
    double loadMean = mean(logLoads);
    double covariance = 0;
    double valueSquares = 0;
    double loadSquares = 0;
    for (int row = 0; row < size(); row++) {
      double value = values[row] - valueMean;
      double load = logLoads[row] - loadMean;
      covariance += value * load;
      valueSquares += value * value;
      loadSquares += load * load;
    }
    double spread = Math.sqrt(valueSquares * loadSquares);
    return spread > 0 ? Math.abs(covariance) / spread : 0;
  }
}
