package org.parabb.parallel.balance;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The four stages as one online learner. It keeps a window of the latest dives, and fits its models
 * to that whenever the dives seen have doubled or the monitor asks, if the account can pay. A
 * prediction never leaves the range of the loads that the models were fitted to.
 */
final class LoadPredictor {
  /** The dives to see before the first fit, and between two fits. */
  private static final int LEAST_NEW_DIVES = 48;

  /** Dives change as the gap closes, so old ones are forgotten. */
  private static final int WINDOW = 384;

  private static final int TICKS_PER_KEPT_DIVE = 60;

  private final Stages stages;
  private final LearningAccount account;
  private final ErrorMonitor monitor = new ErrorMonitor();
  private final Deque<Samples.Row> window = new ArrayDeque<>();

  private @Nullable BaselineModel baseline;
  private @Nullable RefinedModel refined;
  private double criticalLoad = Double.POSITIVE_INFINITY;
  private double leastLoad;
  private double meanLoad;
  private double greatestLoad;
  private long dives;
  private long divesAtFit;
  private int fits;

  LoadPredictor(Stages stages, LearningAccount account) {
    this.stages = stages;
    this.account = account;
  }

  boolean isTrained() {
    return fits > 0;
  }

  int fits() {
    return fits;
  }

  long dives() {
    return dives;
  }

  double meanLoad() {
    return meanLoad;
  }

  ErrorMonitor monitor() {
    return monitor;
  }

  Samples samples() {
    return Samples.of(window);
  }

  /** Returns the ticks that a dive is expected to take, by the best model that can be paid for. */
  double predict(double[] features) {
    if (baseline == null || !account.pay(BaselineModel.TICKS)) {
      return meanLoad;
    }
    double load = clamp(baseline.predict(features));
    if (load > criticalLoad && refined != null && account.pay(RefinedModel.TICKS)) {
      return clamp(refined.predict(features));
    }
    return load;
  }

  /**
   * Scores the models on a finished dive, keeps it for the next fit, and returns its predicted
   * load.
   */
  double observe(double[] features, double load) {
    double predicted = predict(features);
    if (isTrained()) {
      monitor.observe(predicted, meanLoad, load);
    }
    if (baseline != null && account.pay(BaselineModel.TICKS)) {
      baseline.observe(features, load);
    }
    if (window.size() == WINDOW) {
      window.remove();
    }
    window.add(new Samples.Row(features, load));
    dives++;
    return predicted;
  }

  void trainIfDue() {
    boolean isDue = dives >= 2 * divesAtFit || (stages.retraining() && monitor.wantsRetraining());
    if (isDue && dives - divesAtFit >= LEAST_NEW_DIVES && account.payForTraining(fitTicks())) {
      fit(samples());
      divesAtFit = dives;
      fits++;
      monitor.noteTraining();
    }
  }

  private boolean refines() {
    return stages.regression() && stages.critical() && stages.boosting();
  }

  private long fitTicks() {
    int rows = window.size();
    int width = window.element().features().length;
    long ticks = (long) TICKS_PER_KEPT_DIVE * rows;
    if (stages.regression()) {
      ticks += BaselineModel.fitTicks(rows, width);
    }
    if (refines()) {
      ticks += (long) (BaselineModel.TICKS + CriticalNodes.TICKS_PER_LOAD) * rows;
      ticks += RefinedModel.fitTicks(rows, width);
    }
    return ticks;
  }

  private void fit(Samples samples) {
    meanLoad = Samples.mean(samples.loads());
    leastLoad = meanLoad;
    greatestLoad = meanLoad;
    for (double load : samples.loads()) {
      leastLoad = Math.min(leastLoad, load);
      greatestLoad = Math.max(greatestLoad, load);
    }
    if (!stages.regression()) {
      return;
    }
    baseline = new BaselineModel(samples);
    if (refines()) {
      double[] predictions = new double[samples.size()];
      for (int row = 0; row < predictions.length; row++) {
        predictions[row] = clamp(baseline.predict(samples.features()[row]));
      }
      criticalLoad = CriticalNodes.threshold(predictions);
      refined = new RefinedModel(samples);
    }
  }

  private double clamp(double load) {
    return Math.max(leastLoad, Math.min(greatestLoad, load));
  }
}
