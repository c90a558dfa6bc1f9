package org.parabb.heuristics.diving;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.SteppedHeuristic;

/**
 * A rule for a {@link DivingAttempt}: which way to round each fractional column, and which to take
 * first.
 */
abstract class DivingHeuristic extends SteppedHeuristic {
  /** All rules together claim about as much as one sub-MIP heuristic does. */
  private static final double WEIGHT = 0.3;

  private final LastInput last = new LastInput();

  DivingHeuristic(String name, int priority) {
    super(name, priority, WEIGHT);
  }

  /** Returns whether the rule has what it needs. */
  boolean applies(HeuristicView view) {
    return true;
  }

  /** Returns whether to round a column with a fractional value up. */
  abstract boolean roundsUp(HeuristicView view, int column, double value);

  /** Ranks the raising of a side by {@code distance} to a whole value; the least goes first. */
  abstract double penalty(HeuristicView view, int side, double distance);

  @Override
  protected final @Nullable Attempt start(HeuristicView view) {
    boolean runs =
        applies(view)
            && last.isNew(view.nodeValues(), Double.doubleToLongBits(view.cutOff()), view.work());
    return runs ? new DivingAttempt(view, this, DiveStyle.PLAIN) : null;
  }

  static double fraction(double value) {
    return value - Math.floor(value);
  }
}
