package org.parabb.tree.worker;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.lns.NeighbourhoodSearch;
import org.parabb.tree.local.LocalSearch;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Broadcast;
import org.parabb.tree.replica.Incumbent;

/**
 * The subsolver that only looks for solutions, by three methods: neighbourhood search, local search
 * and, while there is no incumbent, the root's heuristics again and again on its own random stream.
 * The method that is furthest behind its claim on the work goes next, and a claim follows success.
 */
final class PrimalSearch implements Subsolver {
  private static final long LOCAL_SLICE = 5_000_000;

  /** A claim after a success, and what is left of it once that success is long past. */
  private static final double LOCAL_SUCCESS_CLAIM = 1;

  private static final double LEAST_LOCAL_CLAIM = 0.05;
  private static final double FIRST_LOCAL_CLAIM = 0.4;
  private static final double LOCAL_DECAY = 0.98;

  private final NeighbourhoodSearch neighbourhoods;
  private final @Nullable LocalSearch local;
  private final RootHeuristics heuristics;
  private final RootVisit visit;
  private final Incumbent incumbent;
  private final WorkCounter work;
  private @Nullable RootSolution root;
  private double localClaim = FIRST_LOCAL_CLAIM;
  private double localLoad;
  private long localTicks;
  private long neighbourhoodTicks;

  PrimalSearch(
      NeighbourhoodSearch neighbourhoods,
      @Nullable LocalSearch local,
      RootHeuristics heuristics,
      RootVisit visit,
      Incumbent incumbent,
      WorkCounter work) {
    this.neighbourhoods = neighbourhoods;
    this.local = local;
    this.heuristics = heuristics;
    this.visit = visit;
    this.incumbent = incumbent;
    this.work = work;
  }

  @Override
  public void beginTurn(Assignment assignment) {
    Broadcast broadcast = assignment.broadcast();
    root = broadcast.root().solution();
    neighbourhoods.receive(broadcast.solutions().castToList(), root);
    heuristics.beginTurn(assignment);
  }

  @Override
  public boolean step() {
    long others = work.ticks() - localTicks;
    if (neighbourhoods.isRunning()) {
      return searchNeighbourhood();
    }
    if (localLoad < others && searchLocally()) {
      return true;
    }
    if (incumbent.values() != null) {
      return searchNeighbourhood() || searchLocally();
    }
    boolean isBehind = 2 * neighbourhoodTicks < others;
    return (isBehind && searchNeighbourhood()) || tryHeuristics() || searchLocally();
  }

  private boolean searchNeighbourhood() {
    long before = work.ticks();
    if (neighbourhoods.isRunning()) {
      neighbourhoods.advance();
    } else if ((incumbent.values() != null && !visit.takeGlobalBounds())
        || !neighbourhoods.open()) {
      return false;
    }
    neighbourhoodTicks += work.ticks() - before;
    return true;
  }

  private boolean searchLocally() {
    if (local == null) {
      return false;
    }
    long before = work.ticks();
    long limit = work.narrow(LOCAL_SLICE);
    boolean hasImproved = local.run(root == null ? null : root.values());
    work.restore(limit);
    long spent = work.ticks() - before;
    localTicks += spent;
    localLoad += spent / localClaim;
    double least = incumbent.values() == null ? FIRST_LOCAL_CLAIM : LEAST_LOCAL_CLAIM;
    localClaim = hasImproved ? LOCAL_SUCCESS_CLAIM : Math.max(least, LOCAL_DECAY * localClaim);
    return true;
  }

  /** With no LP solution the heuristics have one try, since local search does the same better. */
  private boolean tryHeuristics() {
    if (heuristics.step()) {
      return true;
    }
    if (visit.hasTarget()) {
      visit.repeat();
    }
    return heuristics.step();
  }

  @Override
  public void endTurn(Assignment assignment, ReportDraft report) {}
}
