package org.parabb.parallel.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.Profiler;
import org.parabb.tree.message.DiveSample;
import org.parabb.tree.message.Report;
import org.parabb.tree.node.Node;
import org.parabb.tree.node.NodeQueue;

/**
 * The balancer of one run of branch-and-cut, as its master sees it: reports go in, and deals come
 * out. Both are functions of the reports so far, in their order. Only the master may call it.
 */
public final class LoadBalancer {
  /** The most dives that a worker reports in a turn. */
  public static final int SAMPLED_DIVES = 16;

  /** The work of placing a node, for each worker that it could go to. */
  private static final int TICKS_PER_COMPARISON = 4;

  private static final int TICKS_PER_SAMPLE = DiveFeatures.TICKS + 60;

  /**
   * The next turn of a squad.
   *
   * @param hands each worker's nodes
   * @param controls the change to each worker's settings
   * @param budget the ticks that each may spend
   */
  public record Deal(List<Hand> hands, List<DiveControl> controls, long budget) {}

  private final Stages stages;
  private final LearningAccount account;
  private final LoadPredictor predictor;
  private final @Nullable Profiler profiler;
  private final DiveFeatures features = new DiveFeatures();
  private double shareAtLastReport;

  /** Creates a balancer that knows nothing yet, and charges {@code work} for all that it does. */
  public LoadBalancer(Stages stages, WorkCounter work, @Nullable Profiler profiler) {
    this.profiler = profiler;
    this.stages = stages;
    account = new LearningAccount(work);
    predictor = new LoadPredictor(stages, account);
  }

  /** Takes note of the global bounds, against which nodes are described from now on. */
  public void noteBounds(double bound, double cutOff) {
    features.noteBounds(bound, cutOff);
  }

  /** Learns from a worker's turn. */
  public void learn(Report report) {
    account.earn(report.effort().ticks());
    for (int k = 0; k < report.dives().size() && account.pay(TICKS_PER_SAMPLE); k++) {
      DiveSample dive = report.dives().get(k);
      double load = (double) Math.max(1, dive.ticks());
      double predicted = predictor.observe(features.of(dive.start()), load);
      if (profiler != null && predictor.isTrained()) {
        profiler.notePrediction(predicted, load);
      }
      features.noteLoad(load);
    }
    predictor.trainIfDue();
    shareAtLastReport = account.share();
  }

  /** Returns whether it has seen enough dives to deal. */
  public boolean isTrained() {
    return predictor.isTrained();
  }

  /**
   * Deals at most {@code most} nodes from the queue.
   *
   * @param held for each worker of the squad, what it is in the middle of, if it has had a turn
   */
  public Deal deal(NodeQueue queue, int most, List<Report.@Nullable Held> held, long budget) {
    List<Hand> hands = new ArrayList<>();
    for (Report.Held underWay : held) {
      hands.add(new Hand(underWay == null ? 0 : loadOf(underWay, budget)));
    }
    int ticksPerNode = DiveFeatures.TICKS + TICKS_PER_COMPARISON * hands.size();
    Dealer.deal(queue, most, hands, budget, node -> predict(node, ticksPerNode));
    if (stages.critical() && account.pay(Rebalancer.ticks(hands))) {
      Rebalancer.rebalance(hands);
    }
    List<DiveControl> controls = new ArrayList<>();
    for (Hand hand : hands) {
      controls.add(stages.control() ? DiveControl.of(hand, hands, budget) : DiveControl.BALANCED);
    }
    return new Deal(hands, controls, stages.control() ? DiveControl.budget(hands, budget) : budget);
  }

  /** Returns lines for the log on the predictions, their cost and the features behind them. */
  public List<String> describe() {
    ErrorMonitor monitor = predictor.monitor();
    if (!monitor.hasScores()) {
      return List.of();
    }
    String accuracy =
        "Balancer: "
            + predictor.fits()
            + " fits to "
            + predictor.dives()
            + " dives; prediction error "
            + percent(monitor.error())
            + " (guessing the mean: "
            + percent(monitor.errorOfMean())
            + "); learning took "
            + percent(shareAtLastReport)
            + " of the work";
    return List.of(accuracy, describeImportance(predictor.samples()));
  }

  private double predict(Node node, int ticks) {
    return account.pay(ticks) ? predictor.predict(features.of(node)) : predictor.meanLoad();
  }

  /** A heuristic may well last the turn; a paused dive is taken to have a mean dive left in it. */
  private double loadOf(Report.Held held, long budget) {
    if (held.heuristic()) {
      return (double) budget;
    }
    return held.count() > 0 ? Math.min((double) budget, predictor.meanLoad()) : 0;
  }

  private static String describeImportance(Samples samples) {
    double[] importance = new double[DiveFeatures.COUNT];
    List<Integer> order = new ArrayList<>();
    for (int feature = 0; feature < importance.length; feature++) {
      importance[feature] = samples.importance(feature);
      order.add(feature);
    }
    order.sort(Comparator.comparingDouble(feature -> -importance[feature]));
    StringJoiner line = new StringJoiner(", ", "Feature importance: ", "");
    for (int feature : order) {
      line.add(DiveFeatures.NAMES.get(feature) + " " + Math.round(100 * importance[feature]) + "%");
    }
    return line.toString();
  }

  private static String percent(double share) {
    return Math.round(1000 * share) / 10.0 + "%";
  }
}
