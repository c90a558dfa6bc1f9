package org.parabb.parallel.pool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.message.Findings;
import org.parabb.tree.message.Role;
import org.parabb.tree.message.WorkerSetup;

/**
 * The workers of one run of branch-and-cut, and the running of their turns.
 *
 * <p>Rounds in the tree may overlap. The workers then form two squads with a barrier each. While
 * the master merges one squad's reports and writes its next assignments, the threads work on the
 * other squad's; and a thread that finishes the first squad's last task early goes on to those too.
 * So neither the master's serial part nor an uneven round leaves threads idle. The order of starts
 * and merges is fixed, so the search is as deterministic as with one barrier; news just reaches
 * half of the workers half a round later.
 *
 * <p>Only the master's thread may call it, except for {@link #runTurn}.
 */
public final class WorkerPool {
  /** An id names a random stream, so those of outsiders lie beyond all others. */
  private static final int FIRST_OUTSIDER_ID = 1000;

  /** Among more workers, each waits so long for its turn that its checkpoints leave the cache. */
  private static final int FEW_WORKERS = 32;

  private record Squad(List<WorkerHandle> members, TaskRunner.Barrier barrier) {}

  private final WorkerSetup setup;
  private final WorkerFactory factory;
  private final TaskRunner runner;
  private final List<WorkerHandle> workers = new ArrayList<>();
  private final Deque<Squad> running = new ArrayDeque<>();

  /** Creates a pool with no workers yet; each gets {@code setup} under its own id. */
  public WorkerPool(WorkerSetup setup, WorkerFactory factory, TaskRunner runner) {
    this.setup = setup;
    this.factory = factory;
    this.runner = runner;
  }

  /** Returns the workers by id, without the outsiders. */
  public List<WorkerHandle> workers() {
    return workers;
  }

  /** Posts what has changed to every worker, and adds new ones up to a count. */
  public void broadcast(Findings news, int count, Supplier<Findings> everything) {
    for (WorkerHandle worker : workers) {
      worker.post(news);
    }
    Findings known = workers.size() < count ? everything.get() : news;
    while (workers.size() < count) {
      workers.add(new WorkerHandle(setup.forWorker(workers.size(), Role.GENERAL), known));
    }
    if (workers.size() > 1) {
      workers.forEach(WorkerHandle::joinPeers);
    }
    if (workers.size() > FEW_WORKERS) {
      workers.forEach(WorkerHandle::joinCrowd);
    }
  }

  /** Returns a worker outside the rounds, which is told all that is known now and no broadcast. */
  public WorkerHandle outsider(int number, Role role, Findings everything) {
    return new WorkerHandle(setup.forWorker(FIRST_OUTSIDER_ID + number, role), everything);
  }

  /** Returns whether no turn is under way. */
  public boolean isIdle() {
    return running.isEmpty();
  }

  /** Returns the workers that have no turn under way. */
  public List<WorkerHandle> resting() {
    List<WorkerHandle> resting = new ArrayList<>(workers);
    for (Squad squad : running) {
      resting.removeAll(squad.members());
    }
    return resting;
  }

  /** Starts a squad's turns. Unless they overlap, they run when they are awaited. */
  public void start(List<WorkerHandle> squad, boolean overlaps) {
    IntConsumer turn = index -> runTurn(squad.get(index));
    TaskRunner.Barrier barrier =
        overlaps ? runner.start(squad.size(), turn) : () -> runner.runAll(squad.size(), turn);
    running.add(new Squad(squad, barrier));
  }

  /** Waits for the squad that started first, and returns it. */
  public List<WorkerHandle> awaitOldest() {
    Squad squad = running.remove();
    squad.barrier().await();
    return squad.members();
  }

  /**
   * Runs a worker's assignment, as a task on any thread. A new worker is built here: in parallel
   * with the others, and away from their cache lines.
   */
  public void runTurn(WorkerHandle handle) {
    WorkerLink worker = handle.workerFrom(factory);
    handle.deliver(worker.run(handle.assignment()));
  }
}
