package org.parabb.parallel.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;
import org.parabb.model.core.RandomStream;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.node.Node;
import org.parabb.tree.node.NodeQueue;
import org.parabb.tree.replica.CutOffRule;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.worker.Broadcast;
import org.parabb.tree.worker.Effort;
import org.parabb.tree.worker.Report;

/**
 * The master of the parallel branch-and-bound, the paper's Algorithm 2. Each round it selects nodes
 * for the workers, broadcasts what changed, lets them dive under a budget of work, and after the
 * barrier merges their reports in worker order and synchronises the global state. Nothing here
 * depends on which thread ran a worker, or when.
 *
 * <p>It ends as {@code UNBOUNDED} if the root's LP is; the problem may yet be infeasible.
 */
final class TreeSearch implements Search {
  /** The master's work for each node that passes through its queue. */
  private static final int TICKS_PER_QUEUED_NODE = 150;

  private final SharedProblem shared;
  private final SearchSettings settings;
  private final TaskRunner runner;
  private final WorkCounter work;
  private final RoundPlanner planner;
  private final List<WorkerSeat> seats = new ArrayList<>();
  private final NodeQueue queue = new NodeQueue();
  private final Incumbent incumbent;
  private final Pseudocosts pseudocosts;
  private Effort workerEffort = Effort.NONE;
  private SearchState state = SearchState.INITIAL;

  TreeSearch(SharedProblem shared, SearchSettings settings, TaskRunner runner, WorkCounter work) {
    this.shared = shared;
    this.settings = settings;
    this.runner = runner;
    this.work = work;
    planner = new RoundPlanner(settings.workers(), shared.replicaBytes());
    incumbent = new Incumbent(shared, work);
    pseudocosts = new Pseudocosts(shared.problem().columnCount());
    queue.add(Node.root(Double.NEGATIVE_INFINITY, null));
  }

  @Override
  public void advance(long nodeQuota) {
    seatWorkers();
    selectNodes();
    broadcast(nodeQuota);
    runner.runAll(seats.size(), index -> seats.get(index).runTurn());
    if (!work.isCancelled()) {
      merge();
      synchronise();
    }
  }

  @Override
  public SearchState state() {
    return state;
  }

  private void seatWorkers() {
    int workers = planner.workers(workerEffort.ticks(), state.openNodes());
    while (seats.size() < workers) {
      long seed = RandomStream.combine(settings.seed(), seats.size());
      seats.add(new WorkerSeat(shared, work, seed));
    }
  }

  /** Deals the best nodes round-robin, first to the workers that have nothing to do. */
  private void selectNodes() {
    int before = queue.size();
    for (WorkerSeat seat : seats) {
      if (!seat.holdsNodes() && !queue.isEmpty()) {
        seat.deal(queue.take());
      }
    }
    int size = -1;
    while (queue.size() != size) {
      size = queue.size();
      for (WorkerSeat seat : seats) {
        if (seat.wantsMoreNodes() && !queue.isEmpty()) {
          seat.deal(queue.take());
        }
      }
    }
    work.add((long) TICKS_PER_QUEUED_NODE * (before - queue.size()));
  }

  private void broadcast(long nodeQuota) {
    Broadcast changes = broadcastOf(pseudocosts.takeChangedTotals());
    long budget = planner.budget(workerEffort.ticks());
    boolean shortOfNodes = queue.size() < seats.size() && seats.size() > 1;
    long nodesLeft = nodeQuota;
    int busy = 0;
    for (WorkerSeat seat : seats) {
      busy += seat.hasWork() ? 1 : 0;
    }
    for (WorkerSeat seat : seats) {
      long quota = seat.hasWork() && nodesLeft > 0 ? (nodesLeft - 1) / busy-- + 1 : 0;
      nodesLeft -= quota;
      Broadcast message = seat.isNew() ? broadcastOf(pseudocosts.totals()) : changes;
      seat.assign(message, budget, quota, shortOfNodes);
    }
  }

  private Broadcast broadcastOf(Pseudocosts.Update update) {
    return new Broadcast(incumbent.solution(), state.bound(), update, workerEffort, seats.size());
  }

  private void merge() {
    boolean improved = false;
    for (WorkerSeat seat : seats) {
      Report report = seat.report();
      improved |= incumbent.adopt(report.incumbent());
      pseudocosts.add(report.pseudocosts());
      workerEffort = workerEffort.plus(report.effort());
      work.add(500 + 10L * report.pseudocosts().size());
    }
    if (improved) {
      work.add(10L * queue.size());
      queue.prune(incumbent.cutOff());
    }
    for (WorkerSeat seat : seats) {
      Report report = seat.report();
      for (int k = 0; k < report.openNodes().size(); k++) {
        Node node = report.openNodes().get(k);
        if (node.bound() < incumbent.cutOff()) {
          queue.add(node);
        }
      }
      work.add((long) TICKS_PER_QUEUED_NODE * report.openNodes().size());
    }
  }

  private void synchronise() {
    double openBound = queue.bound();
    double unresolvedBound = Double.POSITIVE_INFINITY;
    long openNodes = queue.size();
    double rootBound = Double.NEGATIVE_INFINITY;
    boolean unbounded = false;
    for (WorkerSeat seat : seats) {
      Report report = seat.report();
      openBound = Math.min(openBound, report.held().bound());
      openNodes += report.held().count();
      unresolvedBound = Math.min(unresolvedBound, report.unresolvedBound());
      unbounded |= report.unbounded();
      rootBound = Math.max(rootBound, report.rootBound());
    }
    // What was pruned is only known to hold nothing below the cut-off.
    double proven = Math.min(Math.min(openBound, unresolvedBound), incumbent.cutOff());
    double bound =
        shared.cutOffRule().roundUp(Math.max(state.bound(), Math.max(proven, rootBound)));
    Status status = unbounded ? Status.UNBOUNDED : status(openBound, unresolvedBound);
    state =
        new SearchState(
            status,
            incumbent.solution(),
            unbounded
                ? Double.NEGATIVE_INFINITY
                : CutOffRule.reported(bound, incumbent.objective()),
            workerEffort.plus(SearchState.effortOf(work)),
            status == null ? openNodes : 0,
            seats.size());
  }

  private @Nullable Status status(double openBound, double unresolvedBound) {
    if (openBound < incumbent.cutOff()) {
      return null;
    }
    if (unresolvedBound < incumbent.cutOff()) {
      return Status.NUMERICAL_FAILURE;
    }
    return incumbent.solution() == null ? Status.INFEASIBLE : Status.OPTIMAL;
  }
}
