package org.parabb.tree.worker;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.heuristics.engine.HeuristicCall;
import org.parabb.tree.branch.Brancher;
import org.parabb.tree.branch.NodeCandidates;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.branch.RootTrials;
import org.parabb.tree.branch.StrongBranching;
import org.parabb.tree.heuristic.HeuristicScheduler;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.heuristic.WorkerHost;
import org.parabb.tree.heuristic.WorkerSubMips;
import org.parabb.tree.node.Node;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.replica.Toolkit;

/**
 * One of the search's workers. Its report is a function of the assignments that it has had, and of
 * nothing else. Any thread may run a turn, but only one at a time, with a barrier between turns.
 *
 * <p>Heuristics run at the first node of a plunge, after it has branched, so that other workers can
 * take its children meanwhile. A user's heuristics run after any node that has branched, at a pace
 * of their own. They draw on no credit, and so take none from the built-in ones.
 */
public final class Worker {

  private final Replica replica;
  private final Pseudocosts pseudocosts;
  private final EffortControl effort;
  private final Dive dive;
  private final PathCursor cursor;
  private final NodeSeparation separation;
  private final NodeProcessor processor;
  private final HeuristicScheduler heuristics;
  private final Prospector prospector;
  private final TrialDuty trials;
  private final DiveMeter meter = new DiveMeter();
  private boolean inProgress;
  private boolean heuristicsDue;
  private boolean hasRootResult;
  private boolean isUnbounded;
  private double unresolvedBound = Double.POSITIVE_INFINITY;

  /** Takes over a new replica. Without {@code subMipSolver}, its heuristics solve no sub-MIPs. */
  public Worker(Replica replica, Role role, @Nullable SubMipSolver subMipSolver) {
    this.replica = replica;
    pseudocosts = new Pseudocosts(replica.problem().columnCount(), replica.learning().activity());
    effort = new EffortControl(replica);
    dive = new Dive(replica.incumbent());
    cursor = new PathCursor(replica);
    separation = new NodeSeparation(replica, effort);
    NodeLp lp = new NodeLp(replica);
    StrongBranching strongBranching =
        new StrongBranching(
            replica.domain(),
            replica::propagate,
            replica.relaxation(),
            lp,
            replica.incumbent(),
            pseudocosts,
            replica.audit());
    processor =
        new NodeProcessor(
            replica,
            pseudocosts,
            effort,
            dive,
            cursor,
            lp,
            separation,
            newBrancher(lp, strongBranching));
    heuristics = newScheduler(lp, subMipSolver);
    prospector = new Prospector(replica, cursor, lp, heuristics);
    trials = new TrialDuty(prospector, cursor, new RootTrials(lp, pseudocosts, strongBranching));
  }

  private Brancher newBrancher(NodeLp lp, StrongBranching strongBranching) {
    Toolkit toolkit = replica.shared().toolkit();
    return new Brancher(
        toolkit.branchingRules(),
        toolkit.view(),
        new NodeCandidates(
            replica.problem(),
            replica.domain(),
            lp,
            pseudocosts,
            strongBranching,
            replica.random()));
  }

  private HeuristicScheduler newScheduler(NodeLp lp, @Nullable SubMipSolver subMipSolver) {
    SharedProblem shared = replica.shared();
    WorkerHost host =
        new WorkerHost(
            replica.relaxation(), lp, replica.incumbent(), pseudocosts, replica::propagate);
    WorkerSubMips subMips =
        subMipSolver == null
            ? null
            : new WorkerSubMips(
                subMipSolver,
                lp,
                replica.incumbent(),
                shared.cutOffRule(),
                pseudocosts,
                replica.random(),
                replica.work());
    HeuristicCall call =
        new HeuristicCall(
            shared.problem(), shared.locks(), replica.domain(), replica.random(), host, subMips);
    return new HeuristicScheduler(shared.toolkit().heuristics(), shared.toolkit().view(), call);
  }

  /** Works until the budget, the quota or the work runs out. */
  public Report run(Assignment assignment) {
    receive(assignment.broadcast());
    effort.beginTurn(assignment.tuning());
    dive.beginTurn(assignment);
    meter.beginTurn(assignment.sampledDives());
    replica.work().grant(assignment.budget());
    boolean busy = true;
    while (busy && !replica.work().isExhausted() && !replica.isExhausted()) {
      busy =
          runUserHeuristic()
              || runHeuristic()
              || runTrials()
              || (effort.nodes < assignment.nodeQuota() && runNode())
              || prospect();
    }
    if (assignment.isInCrowd()) {
      replica.relaxation().releaseCheckpoints();
      separation.trimPool();
    }
    return report(assignment.shareDive());
  }

  private void receive(Broadcast broadcast) {
    for (int k = 0; k < broadcast.findings().size(); k++) {
      receive(broadcast.findings().get(k), broadcast.root());
    }
    prospector.receive(broadcast.root().solution(), broadcast.rootResult() != null);
    RootResult rootResult = broadcast.rootResult();
    if (rootResult != null && !hasRootResult) {
      hasRootResult = true;
      separation.receive(rootResult.cuts());
      processor.setRootMeasured(rootResult.measured());
      cursor.awaitAtRoot(() -> adopt(rootResult));
    }
  }

  private void receive(Findings findings, RootKnowledge root) {
    replica.incumbent().adopt(findings.incumbent());
    BoundList bounds = findings.bounds();
    for (int k = 0; k < bounds.size(); k++) {
      cursor.awaitGlobalBound(bounds.side(k), bounds.bound(k));
    }
    separation.receive(findings.cuts());
    replica.lazyRows().receive(findings.lazyRows().castToList(), false);
    replica.learning().receive(findings.conflicts());
    replica.learning().receiveProofs(findings.proofs());
    pseudocosts.overwrite(findings.pseudocosts());
    heuristics.receive(findings.heuristics(), root);
    replica.work().add(1000 + 5L * (findings.pseudocosts().size() + bounds.size()));
  }

  private void adopt(RootResult rootResult) {
    cursor.breakSymmetry(rootResult.symmetry());
    if (rootResult.propagatedCuts().rowCount() > 0) {
      new RowPropagator(replica.domain(), rootResult.propagatedCuts());
    }
  }

  private boolean runUserHeuristic() {
    boolean hasCall =
        heuristics.isRunning()
            ? heuristics.isInUserCall()
            : heuristics.openUserCall(effort.tuning().heuristicAllowance());
    if (hasCall) {
      heuristics.run();
    }
    return hasCall;
  }

  private boolean runHeuristic() {
    if (!heuristics.isRunning()) {
      boolean atNode = heuristicsDue && !inProgress;
      if (!atNode) {
        return false;
      }
      heuristicsDue =
          effort.allowsHeuristics()
              && heuristics.open(effort.tuning().heuristicAllowance(), effort.tuning().plateau());
      if (!heuristicsDue) {
        return false;
      }
    }
    long before = replica.work().ticks();
    heuristics.run();
    effort.heuristicTicks += replica.work().ticks() - before;
    return true;
  }

  private boolean runTrials() {
    if (!trials.isDue(effort.tuning())) {
      return false;
    }
    long before = replica.work().ticks();
    trials.step(effort.tuning());
    effort.branchingTicks += replica.work().ticks() - before;
    return true;
  }

  private boolean runNode() {
    if (!inProgress) {
      Node node = dive.next();
      if (dive.isAtStart()) {
        meter.turnTo(node);
      }
      if (node == null) {
        return false;
      }
      prospector.leave();
      processor.begin(node, dive.isAtStart());
      inProgress = true;
      heuristicsDue = dive.isAtStart() || effort.hasHeuristicSurplus();
    }
    long before = replica.work().ticks();
    NodeProcessor.Outcome outcome = processor.run();
    meter.add(replica.work().ticks() - before);
    if (outcome != NodeProcessor.Outcome.PAUSED) {
      finish(outcome);
    }
    return true;
  }

  private void finish(NodeProcessor.Outcome outcome) {
    inProgress = false;
    effort.nodes++;
    isUnbounded |= outcome == NodeProcessor.Outcome.UNBOUNDED;
    if (outcome == NodeProcessor.Outcome.UNRESOLVED) {
      unresolvedBound = Math.min(unresolvedBound, processor.bound());
    }
    heuristicsDue &= outcome == NodeProcessor.Outcome.BRANCHED && effort.allowsHeuristics();
    if (heuristicsDue) {
      heuristics.arrive(true, 0, 1);
    }
    if (outcome == NodeProcessor.Outcome.BRANCHED) {
      heuristics.inviteUsersToNode();
    }
  }

  private boolean prospect() {
    boolean isAllowed = effort.allowsHeuristics() || prospector.isUserCallDue();
    if (inProgress || !isAllowed || !prospector.hasMoreToTry()) {
      return false;
    }
    long before = replica.work().ticks();
    prospector.step(effort.tuning());
    effort.heuristicTicks += replica.work().ticks() - before;
    return true;
  }

  private Report report(boolean shareDive) {
    List<Node> open = new ArrayList<>();
    dive.release(shareDive, shareDive && heuristics.isRunning(), open);
    double bound =
        Math.min(dive.bound(), inProgress ? processor.bound() : Double.POSITIVE_INFINITY);
    int count = dive.size() + (inProgress ? 1 : 0);
    Findings findings =
        new Findings(
            replica.incumbent().solution(),
            replica.takeNewGlobalBounds(),
            separation.takeUsefulCuts(),
            replica.lazyRows().takeNews(),
            replica.learning().takeShortConflicts(),
            replica.learning().takeProvenProofs(),
            pseudocosts.takeAdditions(),
            heuristics.takeRecord());
    return new Report(
        Lists.immutable.ofAll(open),
        new Report.Held(
            count,
            bound,
            heuristics.isRunning(),
            trials.isDue(effort.tuning()),
            prospector.hasMoreToTry(),
            prospector.owesUserCall() || heuristics.hasUserCallsDue()),
        findings,
        effort.endTurn(),
        separation.takeYield(),
        replica.learning().takeCounts(),
        dive.queuePicks(),
        meter.takeSamples(),
        unresolvedBound,
        replica.isExhausted(),
        isUnbounded,
        replica.audit().loss());
  }
}
