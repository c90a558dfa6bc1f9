package org.parabb.tree.worker;

import org.parabb.model.core.EntryList;
import org.parabb.tree.branch.RootTrials;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Tuning;
import org.parabb.tree.node.Path;

/** The subsolver that goes to the root's solution, makes its share of the trials, and leaves. */
final class RootStrongBranching implements Subsolver {
  private enum Step {
    APPROACH,
    MEASURE,
    DONE
  }

  private final RootVisit visit;
  private final PathCursor cursor;
  private final RootTrials trials;
  private final EffortControl effort;
  private Step step = Step.APPROACH;

  RootStrongBranching(RootVisit visit, PathCursor cursor, RootTrials trials, EffortControl effort) {
    this.visit = visit;
    this.cursor = cursor;
    this.trials = trials;
    this.effort = effort;
  }

  @Override
  public void beginTurn(Assignment assignment) {
    visit.receive(assignment.broadcast().root());
  }

  @Override
  public boolean step() {
    if (!isDue()) {
      return false;
    }
    long before = effort.now();
    Tuning.Lane lane = effort.tuning().lane();
    if (step == Step.MEASURE) {
      if (trials.run(effort.tuning().trialIterations())) {
        finish();
      }
    } else if (visit.isOnItsWay()) {
      visit.advance();
    } else if (visit.isAtSolution()) {
      trials.choose(lane.rootTrials(), lane.number(), lane.count());
      step = Step.MEASURE;
    } else {
      step = Step.DONE;
    }
    effort.branchingTicks += effort.now() - before;
    return true;
  }

  @Override
  public void endTurn(Assignment assignment, ReportDraft report) {
    report.hasTrials = isDue();
  }

  private boolean isDue() {
    return effort.tuning().lane().rootTrials() > 0 && step != Step.DONE;
  }

  private void finish() {
    EntryList exclusions = trials.exclusions();
    for (int k = 0; k < exclusions.size(); k++) {
      cursor.awaitGlobalBound(exclusions.index(k), exclusions.value(k));
    }
    visit.leave();
    cursor.moveTo(Path.ROOT);
    step = Step.DONE;
  }
}
