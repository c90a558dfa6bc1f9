package org.parabb.tree.worker;

import org.parabb.tree.replica.Replica;

/**
 * Keeps a worker's strong branching and heuristics in proportion to the search proper. It judges by
 * the whole search's effort, taking this turn's as typical of what the other workers add to it.
 */
final class EffortControl {
  private static final int FULL_RELIABILITY = 8;
  private static final double BRANCHING_SHARE = 0.5;
  private static final double HEURISTIC_SHARE = 0.05;

  /** The first choices matter most, so strong branching may spend this much before any share. */
  private static final long BRANCHING_ALLOWANCE = 200_000_000;

  private static final long HEURISTIC_ALLOWANCE = 5_000_000;
  private static final int FEWEST_TRIAL_ITERATIONS = 10;
  private static final int MOST_TRIAL_ITERATIONS = 200;

  long nodes;
  long nodeIterations;
  long branchingTicks;
  long heuristicTicks;

  private final Replica replica;
  private Effort global = Effort.NONE;
  private int workers = 1;
  private long reportedTicks;
  private long reportedIterations;

  EffortControl(Replica replica) {
    this.replica = replica;
  }

  void beginTurn(Effort globalEffort, int workerCount) {
    global = globalEffort;
    workers = workerCount;
  }

  /** Returns the effort since the last call. */
  Effort endTurn() {
    long ticks = replica.work().ticks() - reportedTicks;
    long iterations = replica.relaxation().simplex().iterations() - reportedIterations;
    Effort effort =
        new Effort(nodes, iterations, nodeIterations, ticks, branchingTicks, heuristicTicks);
    reportedTicks += ticks;
    reportedIterations += iterations;
    nodes = 0;
    nodeIterations = 0;
    branchingTicks = 0;
    heuristicTicks = 0;
    return effort;
  }

  /** Returns the observations from which pseudocosts are trusted: fewer as the budget runs out. */
  int reliability() {
    double spent = global.branchingTicks() + workers * branchingTicks;
    double used = spent / (BRANCHING_ALLOWANCE + BRANCHING_SHARE * searchTicks());
    if (used >= 1) {
      return used >= 2 ? 0 : 1;
    }
    return (int) Math.min(FULL_RELIABILITY, 1 + 2 * (1 - used) * FULL_RELIABILITY);
  }

  /** Returns the iteration limit of a strong-branching trial: twice what a node takes. */
  int trialIterations() {
    long typical = (global.nodeIterations() + nodeIterations) / (global.nodes() + nodes + 1);
    return (int) Math.max(FEWEST_TRIAL_ITERATIONS, Math.min(MOST_TRIAL_ITERATIONS, 2 * typical));
  }

  boolean allowsHeuristics() {
    double spent = global.heuristicTicks() + workers * heuristicTicks;
    return spent < HEURISTIC_ALLOWANCE + HEURISTIC_SHARE * searchTicks();
  }

  private double searchTicks() {
    long own = replica.work().ticks() - reportedTicks - branchingTicks - heuristicTicks;
    return global.ticks() - global.branchingTicks() - global.heuristicTicks() + workers * own;
  }
}
