package org.parabb.tree.worker;

import org.parabb.tree.heuristic.HeuristicScheduler;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Broadcast;
import org.parabb.tree.message.Findings;
import org.parabb.tree.message.Tuning;

/**
 * The subsolver that runs heuristics: it sees each open call through, and opens those at nodes.
 *
 * <p>The built-in ones run at the first node of a plunge, after it has branched, so that other
 * workers can take its children meanwhile. A user's run after any node that has branched, at a pace
 * of their own. They draw on no credit, and so take none from the built-in ones.
 */
final class HeuristicCalls implements Subsolver {
  private final HeuristicScheduler scheduler;
  private final EffortControl effort;
  private boolean isDueAtNode;

  HeuristicCalls(HeuristicScheduler scheduler, EffortControl effort) {
    this.scheduler = scheduler;
    this.effort = effort;
  }

  /** Takes note of a node that has just branched, and whose LP solution is at hand. */
  void offerNode(boolean toBuiltIns) {
    isDueAtNode = toBuiltIns && effort.allowsHeuristics();
    if (isDueAtNode) {
      scheduler.arrive(true, 0, 1);
    }
    scheduler.inviteUsersToNode();
  }

  boolean isRunning() {
    return scheduler.isRunning();
  }

  @Override
  public void beginTurn(Assignment assignment) {
    Broadcast broadcast = assignment.broadcast();
    for (Findings findings : broadcast.findings()) {
      scheduler.receive(findings.heuristics(), broadcast.root());
    }
  }

  @Override
  public boolean step() {
    if (!scheduler.isRunning() && !open(effort.tuning())) {
      return false;
    }
    boolean drawsOnCredit = !scheduler.isInUserCall();
    long before = effort.now();
    scheduler.run();
    effort.heuristicTicks += drawsOnCredit ? effort.now() - before : 0;
    return true;
  }

  private boolean open(Tuning tuning) {
    if (scheduler.openUserCall(tuning.heuristicAllowance())) {
      return true;
    }
    isDueAtNode =
        isDueAtNode
            && effort.allowsHeuristics()
            && scheduler.open(tuning.heuristicAllowance(), tuning.plateau());
    return isDueAtNode;
  }

  @Override
  public void endTurn(Assignment assignment, ReportDraft report) {
    report.heuristics = scheduler.takeRecord();
    report.isInHeuristic = scheduler.isRunning();
    report.owesUserCall |= scheduler.hasUserCallsDue();
  }
}
