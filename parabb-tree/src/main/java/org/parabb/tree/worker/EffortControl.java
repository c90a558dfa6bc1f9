package org.parabb.tree.worker;

import org.parabb.model.core.WorkCounter;
import org.parabb.tree.message.Effort;
import org.parabb.tree.message.Tuning;
import org.parabb.tree.replica.Relaxation;

/** Counts what a worker spends in its turn, and holds that against the turn's {@link Tuning}. */
final class EffortControl {
  long nodes;
  long nodeIterations;
  long branchingTicks;
  long heuristicTicks;
  long separationTicks;

  private final WorkCounter work;
  private final Relaxation relaxation;
  private Tuning tuning = Tuning.forHeuristics(0, 0);
  private long reportedTicks;
  private long reportedIterations;

  EffortControl(WorkCounter work, Relaxation relaxation) {
    this.work = work;
    this.relaxation = relaxation;
  }

  void beginTurn(Tuning newTuning) {
    tuning = newTuning;
  }

  /** Returns all the work of the worker so far, to time a step by. */
  long now() {
    return work.ticks();
  }

  Tuning tuning() {
    return tuning;
  }

  boolean allowsHeuristics() {
    return heuristicTicks < tuning.heuristicCredit();
  }

  /** Returns whether so much credit is unspent that heuristics should not wait for a new plunge. */
  boolean hasHeuristicSurplus() {
    return tuning.heuristicCredit() - heuristicTicks > tuning.heuristicAllowance() / 4;
  }

  boolean allowsSeparation() {
    return separationTicks < tuning.separationCredit();
  }

  /** Returns the effort since the last call. */
  Effort endTurn() {
    long ticks = work.ticks() - reportedTicks;
    long iterations = relaxation.iterations() - reportedIterations;
    Effort effort =
        new Effort(
            nodes,
            iterations,
            nodeIterations,
            ticks,
            branchingTicks,
            heuristicTicks,
            separationTicks);
    reportedTicks += ticks;
    reportedIterations += iterations;
    nodes = 0;
    nodeIterations = 0;
    branchingTicks = 0;
    heuristicTicks = 0;
    separationTicks = 0;
    return effort;
  }
}
