package org.parabb.parallel.round;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.collections.api.factory.Lists;
import org.jspecify.annotations.Nullable;
import org.parabb.tree.node.Node;
import org.parabb.tree.worker.Assignment;
import org.parabb.tree.worker.Broadcast;
import org.parabb.tree.worker.Report;
import org.parabb.tree.worker.Tuning;
import org.parabb.tree.worker.Worker;

/**
 * The master's end of the line to one worker: its next assignment and its last report. {@link #run}
 * is the worker's task; the master calls the rest, between rounds.
 */
final class WorkerSeat implements Runnable {
  /** Nodes are dealt for this many times what the worker took from its queue in its last turn. */
  private static final int SUPPLY_FACTOR = 2;

  private static final int LEAST_SUPPLY = 4;

  private final Supplier<Worker> factory;
  private final List<Node> dealt = new ArrayList<>();
  private @Nullable Worker worker;
  private @Nullable Assignment assignment;
  private @Nullable Report report;

  WorkerSeat(Supplier<Worker> factory) {
    this.factory = factory;
  }

  boolean isNew() {
    return report == null;
  }

  boolean holdsNodes() {
    return report != null && report.held().count() > 0;
  }

  boolean isInHeuristic() {
    return report != null && report.held().heuristic();
  }

  boolean hasProspects() {
    return report == null || report.held().heuristic() || report.held().prospects();
  }

  boolean hasWork() {
    return holdsNodes() || !dealt.isEmpty();
  }

  boolean wantsMoreNodes() {
    return dealt.size() < LEAST_SUPPLY + (report == null ? 0 : SUPPLY_FACTOR * report.queuePicks());
  }

  void deal(Node node) {
    dealt.add(node);
  }

  void assign(Broadcast broadcast, long budget, long nodeQuota, boolean shareDive, Tuning tuning) {
    assignment =
        new Assignment(
            broadcast, Lists.immutable.ofAll(dealt), budget, nodeQuota, shareDive, tuning);
    dealt.clear();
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
    report = worker.run(Objects.requireNonNull(assignment));
  }

  Report report() {
    return Objects.requireNonNull(report);
  }
}
