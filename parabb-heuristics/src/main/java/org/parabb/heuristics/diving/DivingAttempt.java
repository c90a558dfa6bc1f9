package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.Decisions;
import org.parabb.heuristics.support.LockRounding;

/**
 * A depth-first search that rounds the columns that a rule ranks first, propagates and solves the
 * LP again, trying {@link LockRounding} at each solution.
 *
 * <p>It rounds several columns for each solve where many are fractional, and as many as it must to
 * finish within its allowance. If such a batch fails, only its first rounding is kept. A single
 * rounding that fails is reversed, and where both cases fail it backtracks, a few times.
 */
final class DivingAttempt implements Attempt {
  private static final int DEAD_ENDS = 5;

  /** A batch has one rounding, and another for every so many fractional columns. */
  private static final int FRACTIONALS_PER_EXTRA_ROUNDING = 40;

  /** However short its allowance, a dive adds no more than this share of them to a batch. */
  private static final double LARGEST_BATCH_SHARE = 0.25;

  /** The rounding of a batch, after its first, may not move a column further than this. */
  private static final double LONGEST_EXTRA_ROUNDING = 0.7;

  /** A dive on unbounded integers need not end, so it is cut off after this many solves each. */
  private static final int SOLVES_PER_INTEGER = 3;

  private static final int EXTRA_SOLVES = 50;

  /** A rounding this short changes little, and a column with no lock one way can wait. */
  private static final double NEGLIGIBLE_DISTANCE = 0.01;

  private final HeuristicView view;
  private final DivingHeuristic rule;
  private final Decisions decisions;
  private final double[] penalties;
  private final int[] sides;
  private final long firstAllowance;
  private int solves;
  private int deadEnds;

  /** The number of decisions before the last batch. */
  private int batchStart;

  private boolean started;

  DivingAttempt(HeuristicView view, DivingHeuristic rule) {
    this.view = view;
    this.rule = rule;
    decisions = new Decisions(view);
    penalties = new double[view.columnCount()];
    sides = new int[view.columnCount()];
    firstAllowance = view.allowance();
    view.work().add(2L * sides.length);
  }

  @Override
  public boolean step() {
    if (!started) {
      started = true;
      return descend(view.nodeValues());
    }
    DiveStatus status = view.solveLp();
    if (status == DiveStatus.PAUSED) {
      return true;
    }
    if (++solves > EXTRA_SOLVES + (long) SOLVES_PER_INTEGER * view.integerCount()) {
      return false;
    }
    if (status == DiveStatus.OPTIMAL) {
      return descend(view.lpValues());
    }
    return status == DiveStatus.PRUNED && recover();
  }

  /** Rounds a batch of an LP solution's columns, and returns whether the dive goes on. */
  private boolean descend(VectorView values) {
    int[] fractional = Columns.fractional(view, values);
    if (LockRounding.applies(view, fractional)) {
      LockRounding.submit(view, values, fractional);
    }
    if (fractional.length == 0) {
      return false;
    }
    int batch = batchSize(fractional.length);
    rank(fractional, values, batch);
    batchStart = decisions.size();
    for (int place = 0; place < batch; place++) {
      int side = sides[fractional[place]];
      double value = Sides.signed(side, values.get(fractional[place]));
      double bound = Math.ceil(value);
      if (place == 0 || (bound - value <= LONGEST_EXTRA_ROUNDING && isOpen(side, bound))) {
        decisions.push(side, bound);
        if (!view.propagate()) {
          return place == 0 ? recover() : dropLastDecision();
        }
      }
    }
    return true;
  }

  private boolean isOpen(int side, double bound) {
    return bound > view.bound(side) && bound <= -view.bound(Sides.opposite(side));
  }

  private boolean dropLastDecision() {
    decisions.truncate(decisions.size() - 1);
    return true;
  }

  private int batchSize(int fractionalCount) {
    long left = Math.max(1, view.allowance());
    double ticksPerSolve = solves == 0 ? 0 : (firstAllowance - left) / (double) solves;
    double needed = fractionalCount * ticksPerSolve / left;
    double size = 1 + Math.max(needed, fractionalCount / (double) FRACTIONALS_PER_EXTRA_ROUNDING);
    return (int) Math.min(size, 1 + LARGEST_BATCH_SHARE * fractionalCount);
  }

  /** Chooses a side for each column, and brings the best {@code batch} columns to the front. */
  private void rank(int[] fractional, VectorView values, int batch) {
    view.random().shuffle(fractional, fractional.length);
    for (int column : fractional) {
      boolean up = rule.roundsUp(view, column, values.get(column));
      int side = up ? Sides.lower(column) : Sides.upper(column);
      double value = Sides.signed(side, values.get(column));
      double distance = Math.ceil(value) - value;
      double penalty = rule.penalty(view, side, distance);
      boolean canWait =
          distance < NEGLIGIBLE_DISTANCE
              || view.upLocks(column) == 0
              || view.downLocks(column) == 0;
      sides[column] = side;
      penalties[column] = penalty + (canWait && batch == 1 ? 1 + Math.abs(penalty) : 0);
    }
    view.work().add(30L * fractional.length);
    Columns.sort(fractional, penalties, view.work());
  }

  /** Leaves a subproblem that has failed, and returns whether there is another to solve. */
  private boolean recover() {
    if (decisions.size() > batchStart + 1) {
      decisions.truncate(batchStart + 1);
      return true;
    }
    do {
      deadEnds += decisions.isAtDeadEnd() ? 1 : 0;
      if (deadEnds > DEAD_ENDS || !decisions.reverse()) {
        return false;
      }
    } while (!view.propagate());
    batchStart = decisions.size();
    return true;
  }
}
