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
 *
 * <p>The candidates that it would try even if all were fruitless are tried together, where the
 * solver offers that.
 */
final class ReliabilityBranching implements IndexedBranchingRule {
  private static final int LOOKAHEAD = 8;
  private static final int MOST_TRIALS = 100;

  /** The unreliable candidates that have not been drawn, and their scores before any trial. */
  private final IntArrayList unreliable = new IntArrayList();

  private final DoubleArrayList promises = new DoubleArrayList();

  /** Those that were drawn last, the most promising first. */
  private final IntArrayList drawn = new IntArrayList();

  private int judged;
  private boolean awaitsLanes;
  private int best;
  private double bestScore;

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
    drawn.clear();
    judged = 0;
    return resume(view);
  }

  @Override
  public int resume(BranchingView view) {
    while (judged < drawn.size() || draw(view)) {
      if (awaitsLanes
          && !view.tryTogether(drawn.elements(), drawn.size(), view.trialIterations())) {
        return PAUSED;
      }
      awaitsLanes = false;
      int column = drawn.getInt(judged);
      Trial trial = view.tryChild(Sides.upper(column), view.trialIterations());
      if (trial == Trial.MEASURED) {
        trial = view.tryChild(Sides.lower(column), view.trialIterations());
      }
      if (trial != Trial.MEASURED) {
        return trial == Trial.PAUSED ? PAUSED : column;
      }
      fruitlessTrials = consider(column, view.score(column)) ? 0 : fruitlessTrials + 1;
      judged++;
    }
    return best;
  }

  /**
   * Draws the most promising candidates that are left, and returns false if the trials are over.
   */
  private boolean draw(BranchingView view) {
    drawn.clear();
    judged = 0;
    awaitsLanes = view.simultaneousCandidates() > 0;
    int wanted = Math.min(Math.max(1, view.simultaneousCandidates()), LOOKAHEAD - fruitlessTrials);
    while (drawn.size() < wanted && !unreliable.isEmpty() && trials < MOST_TRIALS) {
      int top = 0;
      for (int k = 1; k < promises.size(); k++) {
        top = promises.getDouble(k) > promises.getDouble(top) ? k : top;
      }
      view.work().add(2L * unreliable.size());
      drawn.add(unreliable.removeInt(top));
      promises.removeDouble(top);
      trials++;
    }
    return !drawn.isEmpty();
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
