package org.parabb.parallel.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.api.factory.Lists;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.node.Node;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.worker.Assignment;
import org.parabb.tree.worker.Broadcast;
import org.parabb.tree.worker.Report;
import org.parabb.tree.worker.Worker;

/**
 * The master's end of the line to one worker: its next assignment and its last report. {@link
 * #runTurn} is the worker's task; the master calls the rest, between rounds.
 */
final class WorkerSeat {
  /** Nodes are dealt for this many times what the worker took from its queue in its last turn. */
  private static final int SUPPLY_FACTOR = 2;

  private static final int LEAST_SUPPLY = 4;

  private final SharedProblem shared;
  private final WorkCounter work;
  private final long seed;
  private final List<Node> dealt = new ArrayList<>();
  private @Nullable Worker worker;
  private @Nullable Assignment assignment;
  private @Nullable Report report;

  WorkerSeat(SharedProblem shared, WorkCounter work, long seed) {
    this.shared = shared;
    this.work = work;
    this.seed = seed;
  }

  boolean isNew() {
    return report == null;
  }

  boolean holdsNodes() {
    return report != null && report.held().count() > 0;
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

  void assign(Broadcast broadcast, long budget, long nodeQuota, boolean shareDive) {
    assignment =
        new Assignment(broadcast, Lists.immutable.ofAll(dealt), budget, nodeQuota, shareDive);
    dealt.clear();
  }

  /**
   * Runs the assignment. A new worker builds its replica here: in parallel with the others, and
   * away from their cache lines.
   */
  void runTurn() {
    if (worker == null) {
      worker = new Worker(shared, work.fork(), seed);
    }
    report = worker.run(Objects.requireNonNull(assignment));
  }

  Report report() {
    return Objects.requireNonNull(report);
  }
}
