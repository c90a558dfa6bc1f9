package org.parabb.tree.worker;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.node.Node;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.SharedProblem;

/**
 * One of the search's workers. Its report is a function of the assignments that it has had, and of
 * nothing else. Any thread may run a turn, but only one at a time, with a barrier between turns.
 */
public final class Worker {
  private final Replica replica;
  private final Pseudocosts pseudocosts;
  private final EffortControl effort;
  private final Dive dive;
  private final NodeProcessor processor;
  private boolean inProgress;
  private double unresolvedBound = Double.POSITIVE_INFINITY;
  private boolean unbounded;

  /** Builds a worker's replica, charging {@code work}, which must be at zero and its own. */
  public Worker(SharedProblem shared, WorkCounter work, long seed) {
    replica = new Replica(shared, work, seed);
    pseudocosts = new Pseudocosts(shared.problem().columnCount());
    effort = new EffortControl(replica);
    dive = new Dive(replica.incumbent());
    processor = new NodeProcessor(replica, pseudocosts, effort, dive);
  }

  /** Works until the budget, the quota or the nodes run out. */
  public Report run(Assignment assignment) {
    replica.work().grant(assignment.budget());
    receive(assignment.broadcast());
    dive.beginTurn(assignment);
    long quota = assignment.nodeQuota();
    while (effort.nodes < quota && !replica.work().isExhausted() && (inProgress || beginNext())) {
      NodeProcessor.Outcome outcome = processor.run();
      if (outcome != NodeProcessor.Outcome.PAUSED) {
        finish(outcome);
      }
    }
    return report(assignment.shareDive());
  }

  private void receive(Broadcast broadcast) {
    replica.incumbent().adopt(broadcast.incumbent());
    pseudocosts.overwrite(broadcast.pseudocosts());
    effort.beginTurn(broadcast.effort(), broadcast.workers());
    replica.work().add(1000 + 5L * broadcast.pseudocosts().size());
  }

  private boolean beginNext() {
    Node node = dive.next();
    if (node != null) {
      processor.begin(node, dive.isAtStart());
      inProgress = true;
    }
    return inProgress;
  }

  private void finish(NodeProcessor.Outcome outcome) {
    inProgress = false;
    effort.nodes++;
    if (outcome == NodeProcessor.Outcome.UNRESOLVED) {
      unresolvedBound = Math.min(unresolvedBound, processor.bound());
    }
    unbounded |= outcome == NodeProcessor.Outcome.UNBOUNDED;
  }

  private Report report(boolean shareDive) {
    List<Node> open = new ArrayList<>();
    dive.release(shareDive, open);
    return new Report(
        Lists.immutable.ofAll(open),
        inProgress ? dive.held(1, processor.bound()) : dive.held(0, Double.POSITIVE_INFINITY),
        replica.incumbent().solution(),
        pseudocosts.takeAdditions(),
        effort.endTurn(),
        dive.queuePicks(),
        processor.rootBound(),
        unresolvedBound,
        unbounded);
  }
}
