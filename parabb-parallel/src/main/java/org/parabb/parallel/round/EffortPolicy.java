package org.parabb.parallel.round;

import org.parabb.model.core.Problem;
import org.parabb.model.core.Tolerances;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.worker.Effort;
import org.parabb.tree.worker.Report;
import org.parabb.tree.worker.Tuning;

/**
 * Keeps heuristics, strong branching and cuts in the tree in proportion to the search proper.
 *
 * <p>Heuristics and cuts each have an account, into which a share of the search's work is paid. A
 * call may begin while the account is in credit, and may overdraw it. The shares follow success. So
 * a model that solves in milliseconds never pays for a sub-MIP.
 */
final class EffortPolicy {
  private static final double ROOT_HEURISTIC_SHARE = 0.2;
  private static final double FINAL_ROOT_HEURISTIC_SHARE = 0.7;
  private static final double TREE_HEURISTIC_SHARE = 0.03;

  /** The extra share while the incumbent is improving; it fades as the last success recedes. */
  private static final double SUCCESS_HEURISTIC_SHARE = 0.2;

  /** With no incumbent, nothing can be pruned, and all shares are multiplied by this. */
  private static final double NO_INCUMBENT_FACTOR = 2;

  /** A bound that stands still may well be the optimum, so that only solutions are lacking. */
  private static final double STALL_HEURISTIC_SHARE = 0.6;

  /** A bound that has stood still for this share of the work is a plateau. */
  private static final double PLATEAU_STALL = 0.3;

  /** A call that closes this share of the gap costs the heuristics' account nothing. */
  private static final double REFUNDED_SHARE = 0.15;

  private static final int HEURISTIC_TICKS_PER_NONZERO = 100;
  private static final long LEAST_ALLOWANCE = 5_000_000;
  private static final double ALLOWANCE_SHARE = 0.1;
  private static final long LARGEST_ALLOWANCE = 3 * WorkCounter.TICKS_PER_UNIT;

  private static final int FULL_RELIABILITY = 8;
  private static final double BRANCHING_SHARE = 0.5;

  /** The first choices matter most, so strong branching may spend this much before any share. */
  private static final long BRANCHING_ALLOWANCE = 50_000_000;

  private static final int FEWEST_TRIAL_ITERATIONS = 10;
  private static final int MOST_TRIAL_ITERATIONS = 100;
  private static final int FIRST_TRIAL_ITERATIONS = 50;

  private static final double LEAST_SEPARATION_SHARE = 0.002;
  private static final double LARGEST_SEPARATION_SHARE = 0.1;

  /** The share of work for cuts, for each share of a node's gap that a round closes. */
  private static final double SEPARATION_SHARE_PER_YIELD = 0.8;

  private static final double YIELD_SMOOTHING = 0.05;

  /** A node that takes this many times the usual iterations is put off: it may never be needed. */
  private static final int OUTLIER_FACTOR = 20;

  private static final int FEWEST_NODE_ITERATIONS = 2000;
  private static final int PLUNGE_NODES = 50;
  private static final double SIBLING_SHARE = 0.3;

  /**
   * What plunges grow by: for the square of the root's gap that is closed, and for an incumbent as
   * old as the search that found it.
   */
  private static final double PERSISTENCE_PER_CLOSED_GAP = 8;

  private static final double PERSISTENCE_PER_AGE = 2;

  /** An incumbent that closes less of the gap than this is no younger than the last. */
  private static final double NEGLIGIBLE_GAIN = 1e-3;

  private final boolean isSubMip;
  private Effort spent = Effort.NONE;
  private double heuristicIncome;
  private double separationIncome;
  private double cutYield = 0.05;
  private long rootTicks;
  private long ticksAtImprovement;
  private boolean hasIncumbent;
  private boolean cutLoopEnded;
  private long heuristicTicksAtImprovement;
  private double lastBound = Double.NEGATIVE_INFINITY;
  private long ticksAtBoundRise;
  private long ticksAtGain;
  private double closedGap;

  EffortPolicy(Problem problem, boolean isSubMip) {
    this.isSubMip = isSubMip;
    heuristicIncome = HEURISTIC_TICKS_PER_NONZERO * (problem.nonzeroCount() + 1000.0);
  }

  /** Returns what the workers have spent. */
  Effort spent() {
    return spent;
  }

  long rootTicks() {
    return rootTicks;
  }

  /**
   * Takes note of a better incumbent; heuristics get their work back if it closed much of a gap
   * that the bound does not.
   */
  void noteIncumbent(double closedShare) {
    long cost =
        Math.min(heuristicAllowance(), spent.heuristicTicks() - heuristicTicksAtImprovement);
    heuristicIncome += Math.min(1, closedShare / REFUNDED_SHARE) * stall() * cost;
    ticksAtGain = hasIncumbent && closedShare <= NEGLIGIBLE_GAIN ? ticksAtGain : ticks();
    hasIncumbent = true;
    heuristicTicksAtImprovement = spent.heuristicTicks();
    ticksAtImprovement = ticks();
  }

  void noteBound(double bound) {
    if (bound > lastBound + Tolerances.FEASIBILITY * (1 + Math.abs(bound))) {
      lastBound = bound;
      ticksAtBoundRise = ticks();
    }
  }

  /** Takes note of how far the tree has moved the bound from the root's towards the cut-off. */
  void noteGap(double rootBound, double bound, double cutOff) {
    double share = (bound - rootBound) / (cutOff - rootBound);
    closedGap = share > 0 && share <= 1 ? share : 0;
  }

  private long ticks() {
    return rootTicks + spent.ticks();
  }

  /** Returns the share of the work so far in which the bound has stood still. */
  private double stall() {
    return 1 - ticksAtBoundRise / (ticks() + 1.0);
  }

  void noteRootWork(long ticks) {
    rootTicks += ticks;
    earnForHeuristics(ROOT_HEURISTIC_SHARE * ticks);
  }

  /** Pays for heuristics at the root's final solution, where they have their best chance. */
  void noteEndOfCutLoop() {
    if (cutLoopEnded) {
      return;
    }
    cutLoopEnded = true;
    heuristicIncome = Math.max(heuristicIncome, (double) spent.heuristicTicks());
    earnForHeuristics(FINAL_ROOT_HEURISTIC_SHARE * rootTicks);
  }

  void noteTurn(Report report) {
    Effort effort = report.effort();
    spent = spent.plus(effort);
    long searchTicks = effort.searchTicks() + effort.branchingTicks();
    double recency = hasIncumbent ? ticksAtImprovement / (ticks() + 1.0) : 1;
    double bonus = (SUCCESS_HEURISTIC_SHARE + STALL_HEURISTIC_SHARE * stall()) * recency * recency;
    earnForHeuristics((TREE_HEURISTIC_SHARE + bonus) * searchTicks);
    Report.CutYield cuts = report.cutYield();
    if (cuts.rounds() > 0) {
      double weight = Math.min(1, YIELD_SMOOTHING * cuts.rounds());
      cutYield += weight * (cuts.gapClosed() / cuts.rounds() - cutYield);
    }
    double share = Math.min(LARGEST_SEPARATION_SHARE, SEPARATION_SHARE_PER_YIELD * cutYield);
    separationIncome += isSubMip ? 0 : Math.max(LEAST_SEPARATION_SHARE, share) * searchTicks;
  }

  long heuristicCredit() {
    return (long) heuristicIncome - spent.heuristicTicks();
  }

  long separationCredit() {
    return (long) separationIncome - spent.separationTicks();
  }

  Tuning tuning(long heuristicCredit, long separationCredit, Tuning.Lane lane) {
    return new Tuning(
        reliability(),
        trialIterations(),
        nodeIterations(),
        (int) (persistence() * PLUNGE_NODES),
        persistence() * SIBLING_SHARE,
        heuristicCredit,
        heuristicAllowance(),
        separationCredit,
        plateau(),
        lane);
  }

  /**
   * Returns the factor by which plunges outlast the usual. Beside an optimal incumbent the order of
   * the nodes does not matter, and depth first is the cheapest. That is likely once the incumbent
   * is old and much of the gap is closed; either sign alone often misleads.
   */
  private double persistence() {
    double age = (ticks() - ticksAtGain) / (ticksAtGain + 1.0);
    return isSubMip
        ? 1
        : 1
            + Math.min(
                PERSISTENCE_PER_CLOSED_GAP * closedGap * closedGap, PERSISTENCE_PER_AGE * age);
  }

  private double plateau() {
    boolean isFlat = !isSubMip && lastBound > Double.NEGATIVE_INFINITY && stall() >= PLATEAU_STALL;
    return isFlat ? lastBound : Double.POSITIVE_INFINITY;
  }

  private void earnForHeuristics(double ticks) {
    heuristicIncome += hasIncumbent ? ticks : NO_INCUMBENT_FACTOR * ticks;
  }

  private long heuristicAllowance() {
    double allowance = LEAST_ALLOWANCE + rootTicks + ALLOWANCE_SHARE * spent.ticks();
    return (long)
        (Math.min(LARGEST_ALLOWANCE, allowance) * (hasIncumbent ? 1 : NO_INCUMBENT_FACTOR));
  }

  /** Returns the observations from which pseudocosts are trusted: fewer as the budget runs out. */
  private int reliability() {
    double allowance = isSubMip ? 0.2 * rootTicks : BRANCHING_ALLOWANCE + rootTicks * (1 - stall());
    double used = spent.branchingTicks() / (allowance + BRANCHING_SHARE * spent.searchTicks() + 1);
    if (used >= 1 || isSubMip) {
      return used >= 2 ? 0 : 1;
    }
    return (int) Math.min(FULL_RELIABILITY, 1 + 2 * (1 - used) * FULL_RELIABILITY);
  }

  /** Returns the iteration limit of a strong-branching trial: twice what a node takes. */
  private int trialIterations() {
    long twice = (2 * spent.nodeIterations() + FIRST_TRIAL_ITERATIONS) / (spent.nodes() + 1);
    return (int) Math.max(FEWEST_TRIAL_ITERATIONS, Math.min(MOST_TRIAL_ITERATIONS, twice));
  }

  private int nodeIterations() {
    long usual = spent.nodeIterations() / (spent.nodes() + 1);
    return (int) Math.min(Integer.MAX_VALUE, FEWEST_NODE_ITERATIONS + OUTLIER_FACTOR * usual);
  }
}
