package org.parabb.tree.worker;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.HeuristicCall;
import org.parabb.tree.branch.Brancher;
import org.parabb.tree.branch.NodeCandidates;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.branch.RootTrials;
import org.parabb.tree.branch.StrongBranching;
import org.parabb.tree.heuristic.HeuristicScheduler;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.heuristic.WorkerHost;
import org.parabb.tree.heuristic.WorkerSubMips;
import org.parabb.tree.lns.NeighbourhoodSearch;
import org.parabb.tree.local.LocalSearch;
import org.parabb.tree.message.Role;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.replica.Toolkit;

/** Puts a worker's subsolvers together from the parts of its replica, and is then dropped. */
final class WorkerAssembly {
  private final Replica replica;
  private final Pseudocosts pseudocosts;
  private final EffortControl effort;
  private final PathCursor cursor;
  private final NodeLp lp;

  WorkerAssembly(Replica replica) {
    this.replica = replica;
    pseudocosts = new Pseudocosts(replica.problem().columnCount(), replica.learning().activity());
    effort = new EffortControl(replica.work(), replica.relaxation());
    cursor =
        new PathCursor(
            replica.domain(), replica.incumbent(), replica.audit(), replica.propagator());
    lp = new NodeLp(replica.problem(), replica.domain(), replica.relaxation());
  }

  EffortControl effort() {
    return effort;
  }

  Exchange exchange() {
    return new Exchange(replica, pseudocosts, cursor);
  }

  /** Returns the subsolvers of a role, in their order of precedence. */
  List<Subsolver> subsolvers(Role role, @Nullable SubMipSolver subMipSolver) {
    StrongBranching strongBranching =
        new StrongBranching(
            replica.domain(),
            replica.propagator(),
            replica.relaxation(),
            lp,
            replica.incumbent(),
            pseudocosts,
            replica.audit());
    RootVisit visit = new RootVisit(cursor, replica.relaxation(), lp, replica.incumbent());
    Subsolver trials =
        new RootStrongBranching(
            visit, cursor, new RootTrials(lp, pseudocosts, strongBranching), effort);
    return switch (role) {
      case STRONG_BRANCHING -> List.of(trials);
      case PRIMAL -> primalSubsolvers(visit, Objects.requireNonNull(subMipSolver));
      case GENERAL -> {
        NodeSeparation separation = new NodeSeparation(replica, effort);
        HeuristicScheduler scheduler = newScheduler(subMipSolver);
        HeuristicCalls calls = new HeuristicCalls(scheduler, effort);
        Subsolver tree = newTreeSearch(separation, strongBranching, calls, visit);
        yield List.of(calls, trials, tree, new RootHeuristics(visit, scheduler, effort));
      }
    };
  }

  private List<Subsolver> primalSubsolvers(RootVisit visit, SubMipSolver subMipSolver) {
    HeuristicScheduler scheduler = newScheduler(subMipSolver);
    Toolkit toolkit = replica.shared().toolkit();
    LocalSearch local =
        toolkit.isEnabled(LocalSearch.NAME)
            ? new LocalSearch(
                replica.problem(), replica.incumbent(), replica.random(), replica.work())
            : null;
    NeighbourhoodSearch neighbourhoods =
        new NeighbourhoodSearch(replica, pseudocosts, subMipSolver);
    RootHeuristics heuristics = new RootHeuristics(visit, scheduler, effort);
    return List.of(
        new HeuristicCalls(scheduler, effort),
        new PrimalSearch(
            neighbourhoods, local, heuristics, visit, replica.incumbent(), replica.work()));
  }

  private TreeSearch newTreeSearch(
      NodeSeparation separation,
      StrongBranching strongBranching,
      HeuristicCalls calls,
      RootVisit visit) {
    Toolkit toolkit = replica.shared().toolkit();
    NodeCandidates candidates =
        new NodeCandidates(
            replica.problem(),
            replica.domain(),
            lp,
            pseudocosts,
            strongBranching,
            replica.random());
    Brancher brancher = new Brancher(toolkit.branchingRules(), toolkit.view(), candidates);
    Dive dive = new Dive(replica.incumbent());
    Children children =
        new Children(replica.domain(), replica.relaxation(), lp, pseudocosts, cursor, dive);
    NodeProcessor processor =
        new NodeProcessor(replica, pseudocosts, effort, children, cursor, lp, separation, brancher);
    return new TreeSearch(dive, processor, separation, replica.relaxation(), calls, visit, effort);
  }

  private HeuristicScheduler newScheduler(@Nullable SubMipSolver subMipSolver) {
    SharedProblem shared = replica.shared();
    Incumbent incumbent = replica.incumbent();
    WorkerHost host =
        new WorkerHost(replica.relaxation(), lp, incumbent, pseudocosts, replica.propagator());
    WorkerSubMips subMips =
        subMipSolver == null
            ? null
            : new WorkerSubMips(
                subMipSolver,
                lp,
                incumbent,
                shared.cutOffRule(),
                pseudocosts,
                replica.random(),
                replica.work());
    HeuristicCall call =
        new HeuristicCall(
            shared.problem(), shared.locks(), replica.domain(), replica.random(), host, subMips);
    return new HeuristicScheduler(shared.toolkit().heuristics(), shared.toolkit().view(), call);
  }
}
