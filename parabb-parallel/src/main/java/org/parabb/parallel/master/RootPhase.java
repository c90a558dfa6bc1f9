package org.parabb.parallel.master;

import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.effort.EffortPolicy;
import org.parabb.parallel.effort.RoundPlanner;
import org.parabb.parallel.pool.WorkerHandle;
import org.parabb.parallel.pool.WorkerPool;
import org.parabb.parallel.root.RootTasks;
import org.parabb.parallel.runtime.Phase;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.message.RootResult;
import org.parabb.tree.root.RootLp;

/**
 * The rounds before the tree: runs the {@link RootTasks}, and workers beside them. One worker runs
 * heuristics during the cut loop, and up to two after it. Then the cuts may be revised, and at last
 * a {@link TrialTeam} may share the strong branching. The tree does not begin before a user's
 * heuristics have seen an LP solution, whatever the credit.
 */
final class RootPhase {
  private final RootTasks rootTasks;
  private final WorkerPool pool;
  private final Assignments assignments;
  private final RoundPlanner planner;
  private final EffortPolicy effort;
  private final TaskRunner runner;
  private final WorkCounter work;
  private final double inheritedPlainBound;
  private final TrialTeam trialTeam = new TrialTeam();

  /** Whether there is an LP solution or an incumbent that the heuristics have not been sent to. */
  private boolean hasNews = true;

  RootPhase(
      RootTasks rootTasks,
      WorkerPool pool,
      Assignments assignments,
      RoundPlanner planner,
      EffortPolicy effort,
      TaskRunner runner,
      WorkCounter work,
      double inheritedPlainBound) {
    this.rootTasks = rootTasks;
    this.pool = pool;
    this.assignments = assignments;
    this.planner = planner;
    this.effort = effort;
    this.runner = runner;
    this.work = work;
    this.inheritedPlainBound = inheritedPlainBound;
  }

  /** Runs up to the next barrier, and returns the workers whose reports are then due. */
  List<WorkerHandle> advance(double bound) {
    List<Runnable> tasks = new ArrayList<>();
    boolean inCutLoop = rootTasks.isLooping();
    runner.enter(phase());
    if (inCutLoop) {
      rootTasks.addTasks(tasks);
    }
    List<WorkerHandle> team = assignWorkers(bound);
    team.forEach(worker -> tasks.add(() -> pool.runTurn(worker)));
    if (!inCutLoop) {
      rootTasks.addTasksAfterLoop(tasks);
    }
    runner.runAll(tasks.size(), index -> tasks.get(index).run());
    if (inCutLoop && !work.isCancelled()) {
      mergeCutLoop();
    }
    return team;
  }

  private Phase phase() {
    if (rootTasks.isLooping()) {
      return lp().solution() == null ? Phase.ROOT_LP : Phase.CUTS;
    }
    return trialTeam.wasFormed() ? Phase.RAMP_UP : Phase.HEURISTICS;
  }

  void noteIncumbent() {
    hasNews = true;
  }

  boolean hasEndedCutsAndHeuristics() {
    return trialTeam.wasFormed() || (!rootTasks.isLooping() && !wantsRootHeuristics());
  }

  /**
   * Once cuts and heuristics have ended, revises the cuts or goes on with the shared trials.
   * Returns false if neither is called for, so that the tree may begin.
   */
  boolean takeUpMore() {
    return revisesCuts()
        || trialTeam.hasTrials(pool, assignments, planner.workersForTrials(effort.rootTicks()));
  }

  RootLp lp() {
    return rootTasks.lp();
  }

  RootKnowledge knowledge() {
    return rootTasks.knowledge();
  }

  /** Returns what the tree takes over. */
  RootResult result() {
    return rootTasks.result(trialTeam.wasFormed());
  }

  /** Returns the number of workers that shared the strong branching, or zero. */
  int trialWorkers() {
    return trialTeam.size();
  }

  /** Returns the bound before any cuts, of the root before any restart. */
  double plainBound() {
    return Double.isNaN(inheritedPlainBound) ? lp().firstObjective() : inheritedPlainBound;
  }

  private List<WorkerHandle> assignWorkers(double bound) {
    if (trialTeam.wasFormed()) {
      assignments.broadcastTo(0);
      assignments.assignTrials(trialTeam.members(), bound, knowledge(), rootTasks.slice());
      return trialTeam.members();
    }
    boolean looping = rootTasks.isLooping();
    long budget = looping ? rootTasks.expectedSolveTicks() : rootTasks.slice();
    if (budget == 0 || !wantsRootHeuristics()) {
      return List.of();
    }
    hasNews = false;
    assignments.broadcastTo(looping ? 1 : planner.workersAtRoot(effort.rootTicks()));
    assignments.assignRootHeuristics(bound, knowledge(), budget);
    return pool.workers();
  }

  private boolean wantsRootHeuristics() {
    boolean isUserCallOwed = lp().solution() != null && assignments.owesUserCall();
    return isUserCallOwed
        || (effort.heuristicCredit() > 0 && (hasNews || assignments.hasRootHeuristics()));
  }

  private void mergeCutLoop() {
    effort.noteRootWork(rootTasks.merge());
    hasNews |= lp().state() != RootLp.State.SOLVING;
    if (!rootTasks.isLooping()) {
      effort.noteEndOfCutLoop();
    }
  }

  /** Returns whether the LP has more to do, now that the heuristics have shown the gap. */
  private boolean revisesCuts() {
    return !rootTasks.isSubMip()
        && !trialTeam.wasFormed()
        && (lp().resumeCuts() || lp().dropWeakCuts(plainBound()));
  }
}
