package org.parabb.tree.branch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.BranchingView.Trial;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.NodePropagator;
import org.parabb.tree.replica.Relaxation;
import org.parabb.tree.replica.TrialLp;

/**
 * Measures a child by trying it: propagates its decision and runs a few dual simplex iterations
 * from the node's tableau. A trial can pause; the domain then keeps the decision until it goes on.
 *
 * <p>While the tree is too small to feed the workers, several children are tried at once, each in a
 * <em>lane</em> with a {@link TrialLp}. Only their LPs run side by side: the worker propagates the
 * children before, and takes the results in their order afterwards.
 */
public final class StrongBranching {
  private static final int NO_TRIAL = -1;

  /** A lane factorises anew and may wake a thread, which only trials this long make up for. */
  private static final long LEAST_SHARED_TICKS = 200_000;

  private static final int LEAST_SHARED_ITERATIONS = 12;

  private final Domain domain;
  private final NodePropagator propagator;
  private final Relaxation relaxation;
  private final NodeLp node;
  private final Incumbent incumbent;
  private final Pseudocosts pseudocosts;
  private final Audit audit;
  private final WorkCounter work;
  private final List<TrialLp> lanes = new ArrayList<>();

  /** The children in the first lanes, until all their trials have ended. */
  private final List<Candidate.Child> inLanes = new ArrayList<>();

  private final BitSet holdsDebugSolution = new BitSet();

  /** The side that the trial under way has raised, and the length of the trail before it. */
  private int side = NO_TRIAL;

  private int trailSize;
  private long trials;
  private long trialTicks;
  private long trialIterations;

  /** Takes a worker's parts. */
  public StrongBranching(
      Domain domain,
      NodePropagator propagator,
      Relaxation relaxation,
      NodeLp node,
      Incumbent incumbent,
      Pseudocosts pseudocosts,
      Audit audit) {
    this.domain = domain;
    this.propagator = propagator;
    this.relaxation = relaxation;
    this.node = node;
    this.incumbent = incumbent;
    this.pseudocosts = pseudocosts;
    this.audit = audit;
    work = domain.work();
  }

  /** Frees the lanes beyond a number; a single one is the worker's own LP. */
  void keepLanes(int count) {
    lanes.subList(count > 1 ? Math.min(count, lanes.size()) : 0, lanes.size()).clear();
  }

  /** Returns whether the trials so far have been long enough for lanes. */
  boolean areLanesWorthwhile() {
    return trialTicks > work.grain(LEAST_SHARED_TICKS) * trials
        && trialIterations > work.grain(LEAST_SHARED_ITERATIONS) * trials;
  }

  /** Tries a child, or goes on with its paused trial. Any other that has paused is given up. */
  Trial measure(Candidate.Child child, int iterationLimit) {
    if (side != child.side) {
      returnToNode();
      if (begin(child)) {
        node.returnToBasis();
      }
    }
    long ticks = work.ticks();
    long iterations = relaxation.iterations();
    LpStatus status =
        domain.isInfeasible() ? LpStatus.INFEASIBLE : relaxation.solve(iterationLimit);
    trialTicks += work.ticks() - ticks;
    trialIterations += relaxation.iterations() - iterations;
    if (status == LpStatus.PAUSED) {
      return Trial.PAUSED;
    }
    audit.checkLp(status, relaxation.solution(), "strong branching");
    conclude(child, status, relaxation.solution(), iterationLimit);
    return child.pruned ? Trial.PRUNED : Trial.MEASURED;
  }

  /**
   * Tries some children at once, or goes on with the paused lanes, and returns whether they have
   * ended. Only the longest trial counts against the budget, which stands for time.
   */
  boolean measureTogether(List<Candidate.Child> children, int iterationLimit) {
    if (inLanes.isEmpty() || !inLanes.equals(children)) {
      returnToNode();
      fillLanes(children, iterationLimit);
    }
    List<TrialLp> used = lanes.subList(0, inLanes.size());
    long budget = work.remaining();
    long ticks = work.ticks();
    long span = work.span();
    double cutOff = incumbent.cutOff();
    work.divide(
        used.stream().map(TrialLp::work).toList(),
        lane -> used.get(lane).solve(iterationLimit, cutOff, budget));
    work.grant(Math.max(0, budget - (work.span() - span)));
    trialTicks += work.ticks() - ticks;
    if (used.stream().anyMatch(lane -> lane.status() == LpStatus.PAUSED)) {
      return false;
    }
    for (int lane = 0; lane < used.size(); lane++) {
      concludeLane(lane, iterationLimit);
    }
    inLanes.clear();
    return true;
  }

  /** Gives up the trials under way, if there are any. */
  void returnToNode() {
    inLanes.clear();
    takeBackDecision();
  }

  private void fillLanes(List<Candidate.Child> children, int iterationLimit) {
    for (Candidate.Child child : children) {
      if (begin(child)) {
        if (lanes.size() == inLanes.size()) {
          lanes.add(relaxation.newTrialLp());
        }
        lanes.get(inLanes.size()).prepare(trailSize);
        holdsDebugSolution.set(inLanes.size(), audit.isInside());
        inLanes.add(child);
        takeBackDecision();
      } else {
        conclude(child, LpStatus.INFEASIBLE, relaxation.solution(), iterationLimit);
      }
    }
    node.returnToBasis();
    relaxation.takeBounds();
  }

  private void concludeLane(int index, int iterationLimit) {
    Candidate.Child child = inLanes.get(index);
    TrialLp lane = lanes.get(index);
    // A proof is learnt in the child's domain.
    if (lane.status().isPruned()) {
      decide(child);
    }
    long iterations = relaxation.iterations();
    LpSolution solution = lane.conclude();
    trialIterations += relaxation.iterations() - iterations;
    audit.checkLp(holdsDebugSolution.get(index), lane.status(), solution, "strong branching");
    conclude(child, lane.status(), solution, iterationLimit);
  }

  private boolean begin(Candidate.Child child) {
    boolean isFeasible = decide(child);
    if (isFeasible) {
      pseudocosts.observeInferences(child.side, domain.trail().size() - trailSize - 1);
    }
    return isFeasible;
  }

  private boolean decide(Candidate.Child child) {
    side = child.side;
    trailSize = domain.trail().size();
    domain.decide(child.side, child.decision);
    return propagator.propagate();
  }

  private void takeBackDecision() {
    if (side != NO_TRIAL) {
      domain.backtrack(trailSize);
      side = NO_TRIAL;
    }
  }

  private void conclude(
      Candidate.Child child, LpStatus status, LpSolution solution, int iterationLimit) {
    if (status == LpStatus.OPTIMAL || status == LpStatus.ITERATION_LIMIT) {
      record(child, status, solution);
    }
    child.triedIterations = iterationLimit;
    child.pruned = status.isPruned() || child.bound >= incumbent.cutOff();
    if (status == LpStatus.CUT_OFF) {
      pseudocosts.observeGain(child.side, child.distance, solution.objective() - node.objective());
    }
    pseudocosts.observeOutcome(child.side, child.pruned);
    trials++;
    takeBackDecision();
  }

  private void record(Candidate.Child child, LpStatus status, LpSolution solution) {
    child.gain = Math.max(0, solution.objective() - node.objective());
    child.bound = solution.bound();
    child.measured = true;
    pseudocosts.observeGain(child.side, child.distance, child.gain);
    if (status == LpStatus.OPTIMAL && isIntegral(solution.values())) {
      incumbent.submit(solution.values(), "strong branching");
    }
  }

  private boolean isIntegral(double[] values) {
    for (int column : node.integerColumns()) {
      if (!Tolerances.isIntegral(values[column])) {
        return false;
      }
    }
    return true;
  }
}
