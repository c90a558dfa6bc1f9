package org.parabb.tree.worker;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.tree.lns.NeighbourhoodSearch;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Broadcast;

/** The subsolvers of spare workers that only hand a search its turns, and what it starts from. */
final class SpareSubsolvers {
  private SpareSubsolvers() {}

  /** With no LP solution the heuristics have one try, since local search does the same better. */
  record Repeated(RootHeuristics heuristics, RootVisit visit) implements Subsolver {
    @Override
    public void beginTurn(Assignment assignment) {
      heuristics.beginTurn(assignment);
    }

    @Override
    public boolean step() {
      if (heuristics.step()) {
        return true;
      }
      if (visit.hasTarget()) {
        visit.repeat();
      }
      return heuristics.step();
    }
  }

  /** One sub-MIP after another, within the latest global bounds. */
  record Neighbourhoods(NeighbourhoodSearch search, RootVisit visit) implements Subsolver {
    @Override
    public void beginTurn(Assignment assignment) {
      Broadcast broadcast = assignment.broadcast();
      search.receive(
          broadcast.solutions().castToList(), broadcast.experience(), broadcast.root().solution());
    }

    @Override
    public void endTurn(Assignment assignment, ReportDraft report) {
      report.neighbourhoods = search.takeOutcomes();
    }

    @Override
    public boolean step() {
      if (!search.isRunning()) {
        return visit.takeGlobalBounds() && search.open();
      }
      search.advance();
      return true;
    }
  }

  /** A search that takes its bearings from the root's LP solution, once there is one. */
  static final class Guided implements Subsolver {
    /** Works until the budget ends at the latest, and returns false if it cannot go on. */
    interface Search {
      boolean run(double @Nullable [] lpValues);
    }

    private final Search search;
    private double @Nullable [] lpValues;

    Guided(Search search) {
      this.search = search;
    }

    @Override
    public void beginTurn(Assignment assignment) {
      RootSolution root = assignment.broadcast().root().solution();
      lpValues = root == null ? null : root.values();
    }

    @Override
    public boolean step() {
      return search.run(lpValues);
    }
  }
}
