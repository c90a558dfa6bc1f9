package org.parabb.parallel.round;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.balance.DiveControl;
import org.parabb.tree.node.Node;
import org.parabb.tree.worker.Assignment;
import org.parabb.tree.worker.Broadcast;
import org.parabb.tree.worker.Findings;
import org.parabb.tree.worker.Report;
import org.parabb.tree.worker.Tuning;
import org.parabb.tree.worker.Worker;

/**
 * The master's end of the line to one worker. {@link #run} is the worker's task, and touches only
 * the worker, its assignment and its outgoing report; the master calls the rest, and may do so
 * while the task runs, between {@link #assign} and {@link #collect}.
 */
final class WorkerSeat implements Runnable {
  /** Nodes are dealt for this many times what the worker took from its queue in its last turn. */
  private static final int SUPPLY_FACTOR = 2;

  private static final int LEAST_SUPPLY = 4;

  private final Supplier<Worker> factory;
  private @Nullable Worker worker;
  private @Nullable Assignment assignment;
  private @Nullable Report outgoing;

  private final List<Node> dealt = new ArrayList<>();
  private final List<Findings> inbox = new ArrayList<>();
  private double dealtBound = Double.POSITIVE_INFINITY;
  private long reservedQuota;
  private boolean isInCrowd;
  private @Nullable DiveControl control;
  private @Nullable Report report;

  WorkerSeat(Supplier<Worker> factory, Findings everything) {
    this.factory = factory;
    inbox.add(everything);
  }

  /** Returns what the worker was in the middle of after its last turn, if it has had one. */
  Report.@Nullable Held held() {
    return report == null ? null : report.held();
  }

  /** Returns the budget of the latest assignment. */
  long budget() {
    return Objects.requireNonNull(assignment).budget();
  }

  /** Has the settings of the next assignment fitted to the worker's load. */
  void steer(DiveControl newControl) {
    control = newControl;
  }

  /** Has the worker keep little between its turns from now on. */
  void joinCrowd() {
    isInCrowd = true;
  }

  boolean holdsNodes() {
    return report != null && report.held().count() > 0;
  }

  boolean isInHeuristic() {
    return report != null && report.held().heuristic();
  }

  boolean isInTrials() {
    return report != null && report.held().trials();
  }

  boolean hasProspects() {
    return report == null || report.held().heuristic() || report.held().prospects();
  }

  boolean owesUserCall() {
    return report != null && report.held().owesUserCall();
  }

  boolean hasWork() {
    return holdsNodes() || !dealt.isEmpty();
  }

  boolean wantsMoreNodes() {
    return dealt.size() < LEAST_SUPPLY + (report == null ? 0 : SUPPLY_FACTOR * report.queuePicks());
  }

  /**
   * Returns the number of open nodes that the worker had when it was last heard of, or was sent.
   */
  int openNodes() {
    return dealt.size() + (report == null ? 0 : report.held().count());
  }

  /** Returns their least bound, or infinity. */
  double openBound() {
    return report == null ? dealtBound : Math.min(dealtBound, report.held().bound());
  }

  /** Returns how many nodes the worker may process that the master has not yet heard of. */
  long reservedQuota() {
    return reservedQuota;
  }

  void deal(Node node) {
    dealt.add(node);
    dealtBound = Math.min(dealtBound, node.bound());
  }

  void post(Findings news) {
    inbox.add(news);
  }

  void assign(
      Function<ImmutableList<Findings>, Broadcast> broadcastOf,
      long budget,
      long nodeQuota,
      boolean shareDive,
      int sampledDives,
      Tuning tuning) {
    Broadcast broadcast = broadcastOf.apply(Lists.immutable.ofAll(inbox));
    inbox.clear();
    reservedQuota = nodeQuota;
    assignment =
        new Assignment(
            broadcast,
            Lists.immutable.ofAll(dealt),
            budget,
            nodeQuota,
            shareDive,
            sampledDives,
            control == null ? tuning : control.adjust(tuning),
            isInCrowd);
    control = null;
  }

  /**
   * Runs the assignment. A new worker builds its replica here: in parallel with the others, and
   * away from their cache lines.
   */
  @Override
  public void run() {
    if (worker == null) {
      worker = factory.get();
    }
    outgoing = worker.run(Objects.requireNonNull(assignment));
  }

  /** Takes the report of a turn whose barrier has been passed. */
  Report collect() {
    Report latest = Objects.requireNonNull(outgoing);
    report = latest;
    dealt.clear();
    dealtBound = Double.POSITIVE_INFINITY;
    reservedQuota = 0;
    return latest;
  }
}
