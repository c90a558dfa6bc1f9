package org.parabb.tree.worker;

import org.parabb.heuristics.engine.RootSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.node.Path;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Relaxation;

/**
 * Takes a worker that has no node to the root's latest LP solution, by solving its own LP from that
 * basis. Before there is a solution, the root's bounds are all that there is to go to.
 */
final class RootVisit {
  private final PathCursor cursor;
  private final Relaxation relaxation;
  private final NodeLp lp;
  private final Incumbent incumbent;
  private RootKnowledge latest = RootKnowledge.NONE;
  private RootKnowledge visited = RootKnowledge.NONE;
  private double visitedCutOff = Double.NaN;
  private boolean isSolving;
  private boolean isPresent;
  private boolean isBarredByNode;

  RootVisit(PathCursor cursor, Relaxation relaxation, NodeLp lp, Incumbent incumbent) {
    this.cursor = cursor;
    this.relaxation = relaxation;
    this.lp = lp;
    this.incumbent = incumbent;
  }

  void receive(RootKnowledge root) {
    latest = root;
  }

  /** Returns whether the root has an LP solution to go to. */
  boolean hasTarget() {
    return latest.solution() != null;
  }

  /** Returns whether the way to some LP solution has been gone, if perhaps in vain. */
  boolean hasTriedSolution() {
    return visited.solution() != null && !isSolving;
  }

  /** Returns whether there is a way to go: a new solution or cut-off calls for a new visit. */
  boolean isOnItsWay() {
    return isSolving
        || latest.solutionId() != visited.solutionId()
        || incumbent.cutOff() != visitedCutOff;
  }

  boolean isPresent() {
    return isPresent;
  }

  boolean isAtSolution() {
    return isPresent && visited.solution() != null;
  }

  /** Returns whether a node in progress has the domain and the LP. */
  boolean isBarredByNode() {
    return isBarredByNode;
  }

  void leave() {
    isPresent = false;
    isSolving = false;
  }

  /** Calls for another visit, though nothing has changed. */
  void repeat() {
    visitedCutOff = Double.NaN;
  }

  /** Leaves, and applies the global bounds that have come. Returns false if nothing is left. */
  boolean takeGlobalBounds() {
    leave();
    return cursor.moveTo(Path.ROOT);
  }

  void giveWayToNode() {
    leave();
    isBarredByNode = true;
  }

  void noteEndOfNode() {
    isBarredByNode = false;
  }

  /** Goes some of the way, and returns whether it has arrived. */
  boolean advance() {
    if (isSolving) {
      solve();
    } else {
      enter();
    }
    return isPresent;
  }

  private void enter() {
    visited = latest;
    visitedCutOff = incumbent.cutOff();
    RootSolution solution = visited.solution();
    boolean isFeasible = cursor.moveTo(Path.ROOT);
    isPresent = isFeasible && solution == null;
    if (isFeasible && solution != null) {
      relaxation.cutAges().removeOld(1, 1);
      relaxation.simplex().setBasis(solution.basis());
      isSolving = true;
    }
  }

  private void solve() {
    LpStatus status = relaxation.solve(Integer.MAX_VALUE);
    isSolving = status == LpStatus.PAUSED;
    isPresent = status == LpStatus.OPTIMAL;
    if (isPresent) {
      lp.capture(0);
      lp.remember();
      relaxation.cutAges().observe();
    }
  }
}
