package org.parabb.tree.worker;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.tree.heuristic.HeuristicScheduler;
import org.parabb.tree.node.Path;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;

/**
 * What a worker does while it has no node: it stands at the root's latest LP solution and runs
 * heuristics there. That is how heuristics run beside the root's LP and cut loop.
 */
final class Prospector {
  private final Replica replica;
  private final PathCursor cursor;
  private final NodeLp lp;
  private final HeuristicScheduler heuristics;
  private @Nullable RootSolution latest;
  private @Nullable RootSolution visited;
  private double visitedCutOff = Double.NaN;
  private boolean solving;
  private boolean present;

  /** Whether the user's heuristics have yet to be taken to an LP solution of the root. */
  private boolean owesUserCall;

  Prospector(Replica replica, PathCursor cursor, NodeLp lp, HeuristicScheduler heuristics) {
    this.replica = replica;
    this.cursor = cursor;
    this.lp = lp;
    this.heuristics = heuristics;
    owesUserCall = heuristics.hasUserHeuristics();
  }

  void receive(@Nullable RootSolution solution, boolean treeHasBegun) {
    latest = solution;
    owesUserCall &= !treeHasBegun;
  }

  boolean owesUserCall() {
    return owesUserCall;
  }

  /** Returns whether it must go on though there is no credit, for the user's heuristics. */
  boolean isUserCallDue() {
    return owesUserCall && latest != null;
  }

  /** Takes note that the worker has gone to a node. */
  void leave() {
    present = false;
    solving = false;
  }

  boolean isOnItsWay() {
    return solving || hasNews();
  }

  boolean isAtSolution() {
    return present && visited != null;
  }

  boolean hasMoreToTry() {
    return isOnItsWay() || (present && heuristics.hasUntried());
  }

  /** Takes a step towards the next call of a heuristic. There must be more to try. */
  void step(Tuning tuning) {
    if (solving) {
      solve(tuning);
    } else if (hasNews()) {
      enter(tuning);
    } else {
      heuristics.open(tuning.heuristicAllowance(), tuning.plateau());
    }
    // A solution that could not be reached settles the debt too.
    owesUserCall &= visited == null || solving;
  }

  @SuppressWarnings("ReferenceEquality") // A solution names the moment at which it was found.
  private boolean hasNews() {
    return latest != visited || replica.incumbent().cutOff() != visitedCutOff;
  }

  private void enter(Tuning tuning) {
    visited = latest;
    visitedCutOff = replica.incumbent().cutOff();
    present = false;
    if (!cursor.moveTo(Path.ROOT)) {
      return;
    }
    if (visited == null) {
      present = true;
      arrive(false, tuning.lane());
    } else {
      replica.relaxation().cutAges().removeOld(1, 1);
      replica.relaxation().simplex().setBasis(visited.basis());
      solving = true;
    }
  }

  private void solve(Tuning tuning) {
    LpStatus status = replica.relaxation().solve(Integer.MAX_VALUE);
    solving = status == LpStatus.PAUSED;
    if (status == LpStatus.OPTIMAL) {
      present = true;
      lp.capture(0);
      lp.remember();
      replica.relaxation().cutAges().observe();
      arrive(true, tuning.lane());
    }
  }

  private void arrive(boolean hasRelaxation, Tuning.Lane lane) {
    heuristics.arrive(hasRelaxation, lane.number(), lane.count());
    if (lane.rootTrials() == 0) {
      heuristics.inviteUsersToRoot(hasRelaxation, lane.number(), lane.count());
    }
  }
}
