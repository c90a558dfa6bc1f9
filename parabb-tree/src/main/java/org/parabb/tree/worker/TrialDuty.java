package org.parabb.tree.worker;

import org.parabb.model.core.EntryList;
import org.parabb.tree.branch.RootTrials;
import org.parabb.tree.node.Path;

/** Takes a worker to the root's solution, through its share of the trials there, and back. */
final class TrialDuty {
  private enum Stage {
    APPROACHING,
    MEASURING,
    DONE
  }

  private final Prospector prospector;
  private final PathCursor cursor;
  private final RootTrials trials;
  private Stage stage = Stage.APPROACHING;

  TrialDuty(Prospector prospector, PathCursor cursor, RootTrials trials) {
    this.prospector = prospector;
    this.cursor = cursor;
    this.trials = trials;
  }

  boolean isDue(Tuning tuning) {
    return tuning.lane().rootTrials() > 0 && stage != Stage.DONE;
  }

  void step(Tuning tuning) {
    Tuning.Lane lane = tuning.lane();
    if (stage == Stage.MEASURING) {
      if (trials.run(tuning.trialIterations())) {
        finish();
      }
    } else if (prospector.isOnItsWay()) {
      prospector.step(tuning);
    } else if (prospector.isAtSolution()) {
      trials.choose(lane.rootTrials(), lane.number(), lane.count());
      stage = Stage.MEASURING;
    } else {
      stage = Stage.DONE;
    }
  }

  private void finish() {
    EntryList exclusions = trials.exclusions();
    for (int k = 0; k < exclusions.size(); k++) {
      cursor.awaitGlobalBound(exclusions.index(k), exclusions.value(k));
    }
    prospector.leave();
    cursor.moveTo(Path.ROOT);
    stage = Stage.DONE;
  }
}
