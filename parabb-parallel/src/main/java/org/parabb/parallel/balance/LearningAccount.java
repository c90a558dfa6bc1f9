package org.parabb.parallel.balance;

import org.parabb.model.core.WorkCounter;

/**
 * Holds the balancer's work within 1.5% of the workers'. Every step states its cost beforehand, and
 * is left out if its share cannot pay. Training has a share of its own, so that neither it nor
 * prediction can starve the other.
 */
final class LearningAccount {
  private static final double PREDICTION_SHARE = 0.01;
  private static final double TRAINING_SHARE = 0.005;

  private final WorkCounter work;
  private long searchTicks;
  private long predictionTicks;
  private long trainingTicks;

  LearningAccount(WorkCounter work) {
    this.work = work;
  }

  void earn(long workersTicks) {
    searchTicks += workersTicks;
  }

  /** Charges a step that describes a dive or predicts its load, and returns whether it may run. */
  boolean pay(long ticks) {
    if (predictionTicks + ticks > PREDICTION_SHARE * searchTicks) {
      return false;
    }
    predictionTicks += ticks;
    work.add(ticks);
    return true;
  }

  /** Charges a fit, and returns whether it may run. */
  boolean payForTraining(long ticks) {
    if (trainingTicks + ticks > TRAINING_SHARE * searchTicks) {
      return false;
    }
    trainingTicks += ticks;
    work.add(ticks);
    return true;
  }

  /** Returns all that was charged, as a share of the workers' work. */
  double share() {
    return (predictionTicks + trainingTicks) / Math.max(1.0, (double) searchTicks);
  }
}
