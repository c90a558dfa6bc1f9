package org.parabb.parallel.master;

import java.util.List;
import org.parabb.parallel.effort.EffortPolicy;
import org.parabb.parallel.effort.RoundPlanner;
import org.parabb.parallel.pool.WorkerHandle;
import org.parabb.parallel.pool.WorkerPool;
import org.parabb.parallel.selection.NodeSelection;
import org.parabb.parallel.selection.OpenNodes;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.message.Report;
import org.parabb.tree.message.RootResult;

/**
 * The rounds after the root: selects nodes and assigns the dives. While nodes are scarce all
 * workers meet at one barrier, so that new nodes spread at once; after that the rounds overlap.
 */
final class TreePhase {
  private static final int QUEUED_NODES_PER_WORKER_TO_OVERLAP = 2;

  /** The squads whose turns are to start, and whether the master goes on beside them. */
  record Round(List<List<WorkerHandle>> squads, boolean overlaps) {}

  private final Assignments assignments;
  private final OpenNodes queue;
  private final NodeSelection selection;
  private final WorkerPool pool;
  private final boolean mayOverlap;
  private final RoundPlanner planner;
  private final EffortPolicy effort;
  private final RootKnowledge root;
  private final RootResult rootResult;

  TreePhase(
      Assignments assignments,
      OpenNodes queue,
      NodeSelection selection,
      WorkerPool pool,
      boolean mayOverlap,
      RoundPlanner planner,
      EffortPolicy effort,
      RootKnowledge root,
      RootResult rootResult) {
    this.assignments = assignments;
    this.queue = queue;
    this.selection = selection;
    this.pool = pool;
    this.mayOverlap = mayOverlap;
    this.planner = planner;
    this.effort = effort;
    this.root = root;
    this.rootResult = rootResult;
  }

  RootResult rootResult() {
    return rootResult;
  }

  /** Broadcasts, selects and assigns; no squad starts while those under way must end first. */
  Round assignNext(double bound, long nodeQuota) {
    int workers = planner.workers(effort.spent().ticks(), effort.spent().nodes(), openNodes());
    boolean overlaps =
        mayOverlap && workers > 1 && queue.size() >= QUEUED_NODES_PER_WORKER_TO_OVERLAP * workers;
    if (!pool.isIdle() && (!overlaps || workers > pool.workers().size())) {
      return new Round(List.of(), false);
    }
    assignments.broadcastTo(workers);
    selection.noteWorkers(workers);
    queue.dealByBound(effort.beginRound());
    List<WorkerHandle> resting = pool.resting();
    if (!overlaps) {
      long budget = deal(resting, queue.size(), bound);
      assign(resting, bound, budget, nodeQuota, workers > 1 && queue.size() < workers);
      return new Round(List.of(resting), false);
    }
    List<List<WorkerHandle>> squads =
        pool.isIdle()
            ? List.of(resting.subList(0, workers / 2), resting.subList(workers / 2, workers))
            : List.of(resting);
    for (List<WorkerHandle> squad : squads) {
      assignHalf(squad, bound, nodeQuota);
    }
    return new Round(squads, true);
  }

  /** Returns about how many workers the open nodes keep busy. */
  int busyWorkers() {
    return (int) Math.max(1, Math.min(pool.workers().size(), openNodes()));
  }

  /** Returns the critical path of a round, given its reports; a squad's overlaps the other's. */
  long span(List<Report> reports) {
    long longest = reports.stream().mapToLong(Report::span).max().orElse(0);
    return longest * reports.size() / pool.workers().size();
  }

  long openNodes() {
    long open = queue.size();
    for (WorkerHandle worker : pool.workers()) {
      open += worker.openNodes();
    }
    return open;
  }

  double openBound() {
    double bound = queue.bound();
    for (WorkerHandle worker : pool.workers()) {
      bound = Math.min(bound, worker.openBound());
    }
    return bound;
  }

  /** Gives a squad no more than half of the queue and of the quota; the other needs both. */
  private void assignHalf(List<WorkerHandle> squad, double bound, long nodeQuota) {
    long unreserved = nodeQuota;
    for (WorkerHandle worker : pool.workers()) {
      unreserved -= worker.reservedQuota();
    }
    long budget = deal(squad, queue.size() / 2, bound);
    assign(squad, bound, budget, Math.min(unreserved, nodeQuota / 2 + 1), false);
  }

  private long deal(List<WorkerHandle> squad, int most, double bound) {
    long plannedBudget = planner.budget(effort.spent().ticks() + effort.rootTicks());
    return selection.deal(squad, most, bound, plannedBudget);
  }

  private void assign(
      List<WorkerHandle> squad, double bound, long budget, long nodeQuota, boolean shortOfNodes) {
    assignments.assignDives(
        squad,
        new Assignments.Orders(
            bound,
            root,
            rootResult,
            budget,
            nodeQuota,
            shortOfNodes,
            planner.trialLanes(busyWorkers()),
            selection.sampledDives()));
  }
}
