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

  void growTo(int workers) {
    while (seats.size() < workers) {
      int number = seats.size();
      seats.add(new WorkerSeat(() -> workerFactory.apply(number)));
    }
  }

  boolean hasProspects() {
    for (WorkerSeat seat : seats) {
      if (seat.hasProspects()) {
        return true;
      }
    }
    return false;
  }

  /** Sends all workers to run heuristics at the root, sharing the credit. */
  void assignProspecting(double bound, RootKnowledge root, long budget) {
    Findings news = knowledge.takeNews();
    long credit = effort.heuristicCredit() / seats.size() + 1;
    for (int lane = 0; lane < seats.size(); lane++) {
      WorkerSeat seat = seats.get(lane);
      Broadcast broadcast = new Broadcast(newsFor(seat, news), bound, root, null);
      Tuning tuning = effort.tuning(credit, 0, lane, seats.size());
      seat.assign(broadcast, Math.min(budget, credit), 0, false, tuning);
    }
  }

  /**
   * Sends all workers into the tree, with the nodes that they were dealt. The credit for heuristics
   * goes to one of them in turn, since each call may overdraw it; to an idle one if there is any.
   */
  void assignDives(
      double bound,
      RootKnowledge root,
      RootResult rootResult,
      long budget,
      long nodeQuota,
      boolean shortOfNodes) {
    Findings news = knowledge.takeNews();
    int creditor = rotation++ % seats.size();
    int busy = 0;
    for (int index = 0; index < seats.size(); index++) {
      WorkerSeat seat = seats.get(index);
      busy += seat.hasWork() ? 1 : 0;
      creditor = !seat.hasWork() && seat.hasProspects() ? index : creditor;
    }
    long nodesLeft = nodeQuota;
    for (int index = 0; index < seats.size(); index++) {
      WorkerSeat seat = seats.get(index);
      long quota = seat.hasWork() && nodesLeft > 0 ? (nodesLeft - 1) / busy-- + 1 : 0;
      nodesLeft -= quota;
      Tuning tuning =
          effort.tuning(
              index == creditor ? effort.heuristicCredit() : 0,
              effort.separationCredit() / seats.size(),
              0,
              1);
      Broadcast broadcast = new Broadcast(newsFor(seat, news), bound, root, rootResult);
      seat.assign(broadcast, budget, quota, shortOfNodes, tuning);
    }
  }

  private Findings newsFor(WorkerSeat seat, Findings news) {
    return seat.isNew() ? knowledge.everything() : news;
  }
}
