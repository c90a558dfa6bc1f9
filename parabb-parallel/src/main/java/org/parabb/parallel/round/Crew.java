package org.parabb.parallel.round;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.worker.Broadcast;
import org.parabb.tree.worker.Findings;
import org.parabb.tree.worker.RootResult;
import org.parabb.tree.worker.Tuning;
import org.parabb.tree.worker.Worker;

/** The workers' seats, and the writing of their assignments. */
final class Crew {
  /**
   * What the assignments of one round in the tree have in common.
   *
   * @param nodeQuota the most nodes that they may process together
   * @param shortOfNodes whether the queue cannot feed all workers
   * @param sampledDives the most finished dives that each is to report
   */
  record Orders(
      double bound,
      RootKnowledge root,
      RootResult rootResult,
      long budget,
      long nodeQuota,
      boolean shortOfNodes,
      int sampledDives) {}

  /**
   * A worker's number names its random stream, so those of temporary workers lie beyond any crew's.
   */
  private static final int FIRST_TEMPORARY = 1000;

  /** Among more workers, each waits so long for its turn that its checkpoints leave the cache. */
  private static final int FEW_WORKERS = 32;

  private final IntFunction<Worker> workerFactory;
  private final GlobalKnowledge knowledge;
  private final EffortPolicy effort;
  private final List<WorkerSeat> seats = new ArrayList<>();
  private int rotation;

  Crew(IntFunction<Worker> workerFactory, GlobalKnowledge knowledge, EffortPolicy effort) {
    this.workerFactory = workerFactory;
    this.knowledge = knowledge;
    this.effort = effort;
  }

  List<WorkerSeat> seats() {
    return seats;
  }

  /** Posts what has changed to every worker, and seats new ones with all that is known. */
  void broadcastTo(int workers) {
    Findings news = knowledge.takeNews();
    for (WorkerSeat seat : seats) {
      seat.post(news);
    }
    Findings everything = seats.size() < workers ? knowledge.everything() : news;
    while (seats.size() < workers) {
      int number = seats.size();
      seats.add(new WorkerSeat(() -> workerFactory.apply(number), everything));
    }
    if (seats.size() > FEW_WORKERS) {
      seats.forEach(WorkerSeat::joinCrowd);
    }
  }

  /** Returns a worker for a short duty, which is told all that is known now and nothing later. */
  WorkerSeat temporary(int number) {
    return new WorkerSeat(
        () -> workerFactory.apply(FIRST_TEMPORARY + number), knowledge.everything());
  }

  boolean hasProspects() {
    for (WorkerSeat seat : seats) {
      if (seat.hasProspects()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any worker owes a user's heuristic a call. */
  boolean owesUserCall() {
    return seats.stream().anyMatch(WorkerSeat::owesUserCall);
  }

  /** Sends all workers to run heuristics at the root, sharing the credit. */
  void assignProspecting(double bound, RootKnowledge root, long budget) {
    long credit = effort.heuristicCredit() / seats.size() + 1;
    long turn = owesUserCall() ? budget : Math.min(budget, credit);
    for (int lane = 0; lane < seats.size(); lane++) {
      Tuning tuning = effort.tuning(credit, 0, new Tuning.Lane(lane, seats.size(), 0));
      seats
          .get(lane)
          .assign(news -> new Broadcast(news, bound, root, null), turn, 0, false, 0, tuning);
    }
  }

  /** Sends some workers to share the strong branching on the root's best candidates. */
  void assignTrials(List<WorkerSeat> team, double bound, RootKnowledge root, long budget) {
    for (int lane = 0; lane < team.size(); lane++) {
      Tuning tuning = effort.tuning(0, 0, new Tuning.Lane(lane, team.size(), TrialTeam.CANDIDATES));
      team.get(lane)
          .assign(news -> new Broadcast(news, bound, root, null), budget, 0, false, 0, tuning);
    }
  }

  /**
   * Sends some workers into the tree, with the nodes that they were dealt. The credit for
   * heuristics goes to one of them in turn, since each call may overdraw it; to an idle one if
   * there is any.
   */
  void assignDives(List<WorkerSeat> squad, Orders orders) {
    int creditor = rotation++ / 2 % squad.size();
    int busy = 0;
    for (int index = 0; index < squad.size(); index++) {
      WorkerSeat seat = squad.get(index);
      busy += seat.hasWork() ? 1 : 0;
      creditor = !seat.hasWork() && seat.hasProspects() ? index : creditor;
    }
    long nodesLeft = orders.nodeQuota();
    for (int index = 0; index < squad.size(); index++) {
      WorkerSeat seat = squad.get(index);
      long quota = seat.hasWork() && nodesLeft > 0 ? (nodesLeft - 1) / busy-- + 1 : 0;
      nodesLeft -= quota;
      Tuning tuning =
          effort.tuning(
              index == creditor ? effort.heuristicCredit() : 0,
              effort.separationCredit() / seats.size(),
              Tuning.Lane.ALONE);
      seat.assign(
          news -> new Broadcast(news, orders.bound(), orders.root(), orders.rootResult()),
          orders.budget(),
          quota,
          orders.shortOfNodes(),
          orders.sampledDives(),
          tuning);
    }
  }
}
