package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.LastInput;

/**
 * Rounds each column of an LP solution up with a probability that grows with its fraction, by
 * {@link FixAndPropagate}.
 */
public final class RandomisedRounding extends BuiltInHeuristic {
  /** A value this close to an integer always goes to it. */
  private static final double CERTAIN = 0.1;

  private static final int DEAD_ENDS = 3;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public RandomisedRounding() {
    super("randomised-rounding", 800, 0.15);
  }

  @Override
  public boolean isRandomised() {
    return true;
  }

  @Override
  protected @Nullable Attempt start(SearchContext context) {
    double[] values = context.nodeValues();
    if (!last.isNew(values, context.work())) {
      return null;
    }
    double[] targets = new double[values.length];
    for (int column : context.integerColumns()) {
      double offset = CERTAIN + (1 - 2 * CERTAIN) * context.random().nextDouble();
      targets[column] = Math.floor(values[column] + offset);
    }
    context.addWork(5L * context.integerColumns().length);
    return new FixAndPropagate(
        context, GuidedOrder.of(context, values, targets), targets, DEAD_ENDS);
  }
}
