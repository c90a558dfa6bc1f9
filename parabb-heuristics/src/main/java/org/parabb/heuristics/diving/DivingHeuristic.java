package org.parabb.heuristics.diving;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.LastInput;

/**
 * A rule for a {@link DivingAttempt}: which way to round each fractional column, and which to take
 * first.
 */
abstract class DivingHeuristic extends BuiltInHeuristic {
  /** All rules together claim about as much as one sub-MIP heuristic does. */
  private static final double WEIGHT = 0.3;

  private final LastInput last = new LastInput();

  DivingHeuristic(String name, int priority) {
    super(name, priority, WEIGHT);
  }

  /** Returns whether the rule has what it needs. */
  boolean applies(SearchContext context) {
    return true;
  }

  /** Returns whether to round a column with a fractional value up. */
  abstract boolean roundsUp(SearchContext context, int column, double value);

  /** Ranks the raising of a side by {@code distance} to a whole value; the least goes first. */
  abstract double penalty(SearchContext context, int side, double distance);

  @Override
  protected final @Nullable Attempt start(SearchContext context) {
    boolean runs =
        applies(context)
            && last.isNew(
                context.nodeValues(), Double.doubleToLongBits(context.cutOff()), context.work());
    return runs ? new DivingAttempt(context, this) : null;
  }

  static double fraction(double value) {
    return value - Math.floor(value);
  }
}
