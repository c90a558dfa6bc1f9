package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.Decisions;
import org.parabb.heuristics.support.LockRounding;
import org.parabb.model.numerics.Tolerances;

/**
 * A depth-first search that rounds the columns that a rule ranks first, propagates and solves the
 * LP again, trying {@link LockRounding} at each solution.
 *
 * <p>It rounds several columns for each solve where many are fractional, and as many as it must to
 * finish within its allowance. If such a batch fails, only its first rounding is kept. A single
 * rounding that fails is reversed, and where both cases fail it backtracks, a few times. Its {@link
 * DiveStyle} may then let it restart from a random depth, with noise on the ranks.
 */
final class DivingAttempt implements Attempt {
  private static final int DEAD_ENDS = 5;

  /** A batch that fails shrinks the next by this factor, and each solve lets them grow again. */
  private static final double SHRINKAGE = 4;

  private static final double REGROWTH = 1.5;

  /** A restart keeps at most this share of the decisions. */
  private static final double MOST_KEPT = 0.8;

  private static final double NOISE_AFTER_RESTART = 0.3;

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
  private final DiveStyle style;
  private final int firstChange;
  private final Decisions decisions;
  private final double[] penalties;
  private final int[] sides;
  private final long firstAllowance;
  private int solves;
  private int deadEnds;
  private int restarts;
  private double boldness = 1;

  /** The number of decisions before the last batch. */
  private int batchStart;

  private boolean started;

  DivingAttempt(HeuristicView view, DivingHeuristic rule, DiveStyle style) {
    this.view = view;
    this.style = style;
    firstChange = view.changeCount();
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
    if (++solves
        > (1 + restarts) * (EXTRA_SOLVES + (long) SOLVES_PER_INTEGER * view.integerCount())) {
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
    if (style.keepsWholeValues()) {
      keepWholeValues(values);
    }
    batchStart = decisions.size();
    for (int place = 0; place < batch; place++) {
      int side = sides[fractional[place]];
      double value = Sides.signed(side, values.get(fractional[place]));
      double bound = Math.ceil(value);
      boolean isFirst = decisions.size() == batchStart;
      boolean isWanted = isFirst || bound - value <= LONGEST_EXTRA_ROUNDING;
      if (isWanted && isOpen(side, bound) && !decide(side, bound)) {
        if (isFirst) {
          return recover();
        }
        decisions.truncate(decisions.size() - 1);
      }
    }
    boldness = Math.min(1, REGROWTH * boldness);
    return true;
  }

  /** These bounds are no decisions: they stand and fall with the decision before them. */
  private void keepWholeValues(VectorView values) {
    for (int k = 0; k < view.integerCount() && view.allowance() > 0; k++) {
      int column = view.integerColumn(k);
      double whole = Math.rint(values.get(column));
      if (Tolerances.isIntegral(values.get(column)) && isOpen(Sides.lower(column), whole)) {
        int before = view.changeCount();
        view.decide(Sides.lower(column), whole);
        if (!view.propagate()) {
          view.backtrack(before);
        }
      }
    }
    view.work().add(3L * view.integerCount());
  }

  /** Makes a decision, and returns whether propagation leaves it feasible. */
  private boolean decide(int side, double bound) {
    decisions.push(side, bound);
    return view.propagate();
  }

  private boolean isOpen(int side, double bound) {
    return bound > view.bound(side) && bound <= -view.bound(Sides.opposite(side));
  }

  private int batchSize(int fractionalCount) {
    long left = Math.max(1, view.allowance());
    double ticksPerSolve = solves == 0 ? 0 : (firstAllowance - left) / (double) solves;
    double needed = fractionalCount * ticksPerSolve / left;
    double size = 1 + boldness * Math.max(needed, style.batchShare() * fractionalCount);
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
      double penalty =
          rule.penalty(view, side, distance)
              + (restarts > 0 ? NOISE_AFTER_RESTART * view.random().nextDouble() : 0);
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
      boldness /= SHRINKAGE;
      decisions.truncate(batchStart + 1);
      return true;
    }
    do {
      deadEnds += decisions.isAtDeadEnd() ? 1 : 0;
      if (deadEnds > DEAD_ENDS || !decisions.reverse()) {
        return restart();
      }
    } while (!view.propagate());
    batchStart = decisions.size();
    return true;
  }

  private boolean restart() {
    if (restarts++ == style.restarts()) {
      return false;
    }
    deadEnds = 0;
    batchStart = (int) (MOST_KEPT * view.random().nextDouble() * decisions.size());
    decisions.truncate(batchStart);
    if (batchStart == 0) {
      view.backtrack(firstChange);
    }
    view.propagate(); // If what it has learnt refutes the rest, the next solve says so.
    return true;
  }
}
