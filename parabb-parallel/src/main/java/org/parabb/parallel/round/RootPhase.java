package org.parabb.parallel.round;

import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.root.RootLp;
import org.parabb.tree.worker.RootResult;

/**
 * The rounds before the tree: runs the {@link RootTasks}, and workers beside them. One worker runs
 * heuristics during the cut loop, and up to two after it. Then the cuts may be revised, and at last
 * a {@link TrialTeam} may share the strong branching. The tree does not begin before a user's
 * heuristics have seen an LP solution, whatever the credit.
 */
final class RootPhase {
  private final RootTasks rootTasks;
  private final Crew crew;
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
      Crew crew,
      RoundPlanner planner,
      EffortPolicy effort,
      TaskRunner runner,
      WorkCounter work,
      double inheritedPlainBound) {
    this.rootTasks = rootTasks;
    this.crew = crew;
    this.planner = planner;
    this.effort = effort;
    this.runner = runner;
    this.work = work;
    this.inheritedPlainBound = inheritedPlainBound;
  }

  /** Runs up to the next barrier, and returns the seats whose reports are then due. */
  List<WorkerSeat> advance(double bound) {
    List<Runnable> tasks = new ArrayList<>();
    boolean inCutLoop = rootTasks.isLooping();
    if (inCutLoop) {
      rootTasks.addTasks(tasks);
    }
    List<WorkerSeat> team = assignWorkers(bound);
    tasks.addAll(team);
    if (!inCutLoop) {
      rootTasks.addTasksAfterLoop(tasks);
    }
    runner.runAll(tasks.size(), index -> tasks.get(index).run());
    if (inCutLoop && !work.isCancelled()) {
      mergeCutLoop();
    }
    return team;
  }

  void noteIncumbent() {
    hasNews = true;
  }

  boolean hasEndedCutsAndHeuristics() {
    return trialTeam.wasFormed() || (!rootTasks.isLooping() && !wantsProspecting());
  }

  /**
   * Once cuts and heuristics have ended, revises the cuts or goes on with the shared trials.
   * Returns false if neither is called for, so that the tree may begin.
   */
  boolean takeUpMore() {
    return revisesCuts() || trialTeam.hasTrials(crew, planner.workersForTrials(effort.rootTicks()));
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

  private List<WorkerSeat> assignWorkers(double bound) {
    if (trialTeam.wasFormed()) {
      crew.broadcastTo(0);
      crew.assignTrials(trialTeam.members(), bound, knowledge(), rootTasks.slice());
      return trialTeam.members();
    }
    boolean looping = rootTasks.isLooping();
    long budget = looping ? rootTasks.expectedSolveTicks() : rootTasks.slice();
    if (budget == 0 || !wantsProspecting()) {
      return List.of();
    }
    hasNews = false;
    crew.broadcastTo(looping ? 1 : planner.workersAtRoot(effort.rootTicks()));
    crew.assignProspecting(bound, knowledge(), budget);
    return crew.seats();
  }

  private boolean wantsProspecting() {
    boolean isUserCallOwed = lp().solution() != null && crew.owesUserCall();
    return isUserCallOwed || (effort.heuristicCredit() > 0 && (hasNews || crew.hasProspects()));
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
