package org.parabb.parallel.balance;

/**
 * Stage 4: asks for retraining once five predictions in a row have missed by more than half of the
 * true load. Every prediction is scored before its dive is learnt from.
 */
final class ErrorMonitor {
  private static final double LARGEST_RELATIVE_ERROR = 0.5;
  private static final int MISSES_TO_RETRAIN = 5;

  private int missesInARow;
  private boolean wantsRetraining;
  private double loadSum;
  private double errorSum;
  private double meanErrorSum;

  /** Scores a prediction, and beside it the guess that every dive has the mean load. */
  void observe(double predicted, double meanLoad, double load) {
    double error = Math.abs(predicted - load);
    missesInARow = error > LARGEST_RELATIVE_ERROR * load ? missesInARow + 1 : 0;
    wantsRetraining |= missesInARow >= MISSES_TO_RETRAIN;
    loadSum += load;
    errorSum += error;
    meanErrorSum += Math.abs(meanLoad - load);
  }

  boolean wantsRetraining() {
    return wantsRetraining;
  }

  void noteTraining() {
    missesInARow = 0;
    wantsRetraining = false;
  }

  boolean hasScores() {
    return loadSum > 0;
  }

  /** Returns the sum of the absolute errors, as a share of the sum of the loads. */
  double error() {
    return errorSum / loadSum;
  }

  /** Returns the same for the guess of the mean. */
  double errorOfMean() {
    return meanErrorSum / loadSum;
  }
}
