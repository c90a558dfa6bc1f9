package org.parabb.tree.worker;

import org.parabb.tree.heuristic.HeuristicScheduler;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Tuning;

/**
 * The subsolver of a worker that has no node: it goes to the root and opens calls of heuristics
 * there. That is how heuristics run beside the root's LP and cut loop.
 */
final class RootHeuristics implements Subsolver {
  private final RootVisit visit;
  private final HeuristicScheduler scheduler;
  private final EffortControl effort;

  /** Whether the user's heuristics have yet to be taken to an LP solution of the root. */
  private boolean owesUserCall;

  RootHeuristics(RootVisit visit, HeuristicScheduler scheduler, EffortControl effort) {
    this.visit = visit;
    this.scheduler = scheduler;
    this.effort = effort;
    owesUserCall = scheduler.hasUserHeuristics();
  }

  @Override
  public void beginTurn(Assignment assignment) {
    visit.receive(assignment.broadcast().root());
    owesUserCall &= assignment.broadcast().rootResult() == null;
  }

  @Override
  public boolean step() {
    boolean isAllowed = effort.allowsHeuristics() || (owesUserCall() && visit.hasTarget());
    if (!isAllowed || visit.isBarredByNode() || !hasMoreToTry()) {
      return false;
    }
    long before = effort.now();
    Tuning tuning = effort.tuning();
    if (!visit.isOnItsWay()) {
      scheduler.open(tuning.heuristicAllowance(), tuning.plateau());
    } else if (visit.advance()) {
      Tuning.Share share = tuning.share();
      scheduler.arrive(visit.isAtSolution(), share.number(), share.count());
      scheduler.inviteUsersToRoot(visit.isAtSolution(), share.number(), share.count());
    }
    effort.heuristicTicks += effort.now() - before;
    return true;
  }

  @Override
  public void endTurn(Assignment assignment, ReportDraft report) {
    report.hasRootHeuristics = hasMoreToTry();
    report.owesUserCall |= owesUserCall();
  }

  private boolean owesUserCall() {
    // A solution that could not be reached settles the debt too.
    owesUserCall &= !visit.hasTriedSolution();
    return owesUserCall;
  }

  private boolean hasMoreToTry() {
    return visit.isOnItsWay() || (visit.isPresent() && scheduler.hasUntried());
  }
}
