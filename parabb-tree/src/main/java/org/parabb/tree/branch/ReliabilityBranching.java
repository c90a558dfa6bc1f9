package org.parabb.tree.branch;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.conflict.Sides;
import org.parabb.tree.BranchingView;
import org.parabb.tree.BranchingView.Trial;
import org.parabb.tree.IndexedBranchingRule;

/**
 * Reliability branching (Achterberg, Koch and Martin): branch on the column with the best
 * pseudocost score, after strong branching on the promising ones whose pseudocosts rest on too few
 * observations. The search for a better column ends after a run of trials that found none. It never
 * declines.
 */
final class ReliabilityBranching implements IndexedBranchingRule {
  private static final int LOOKAHEAD = 8;
  private static final int MOST_TRIALS = 100;
  private static final int NONE = -1;

  /** The unreliable candidates that have not been tried, and their scores before any trial. */
  private final IntArrayList unreliable = new IntArrayList();

  private final DoubleArrayList promises = new DoubleArrayList();

  private int best;
  private double bestScore;
  private int onTrial;
  private boolean downIsMeasured;
  private int trials;
  private int fruitlessTrials;

  @Override
  public String name() {
    return "reliability";
  }

  @Override
  public int choose(BranchingView view) {
    unreliable.clear();
    promises.clear();
    bestScore = Double.NEGATIVE_INFINITY;
    for (int place = 0; place < view.candidateCount(); place++) {
      int column = view.candidate(place);
      if (view.observations(column) < view.reliability()) {
        unreliable.add(column);
        promises.add(view.score(column));
      } else {
        consider(column, view.score(column));
      }
    }
    trials = 0;
    fruitlessTrials = 0;
    onTrial = NONE;
    return resume(view);
  }

  @Override
  public int resume(BranchingView view) {
    while (onTrial != NONE || beginTrial(view)) {
      int side = downIsMeasured ? Sides.lower(onTrial) : Sides.upper(onTrial);
      Trial trial = view.tryChild(side, view.trialIterations());
      if (trial != Trial.MEASURED) {
        return trial == Trial.PAUSED ? PAUSED : onTrial;
      }
      if (downIsMeasured) {
        fruitlessTrials = consider(onTrial, view.score(onTrial)) ? 0 : fruitlessTrials + 1;
        onTrial = NONE;
      }
      downIsMeasured = !downIsMeasured;
    }
    return best;
  }

  /**
   * Puts the most promising untried candidate on trial, and returns false if the trials are over.
   */
  private boolean beginTrial(BranchingView view) {
    if (unreliable.isEmpty() || trials == MOST_TRIALS || fruitlessTrials == LOOKAHEAD) {
      return false;
    }
    int top = 0;
    for (int k = 1; k < promises.size(); k++) {
      top = promises.getDouble(k) > promises.getDouble(top) ? k : top;
    }
    view.work().add(2L * unreliable.size());
    onTrial = unreliable.removeInt(top);
    promises.removeDouble(top);
    downIsMeasured = false;
    trials++;
    return true;
  }

  private boolean consider(int column, double score) {
    if (score <= bestScore) {
      return false;
    }
    best = column;
    bestScore = score;
    return true;
  }
}
