package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.SteppedHeuristic;

/**
 * Rounds each column of an LP solution up with a probability that grows with its fraction, by
 * {@link FixAndPropagate}.
 */
public final class RandomisedRounding extends SteppedHeuristic {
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
  protected @Nullable Attempt start(HeuristicView view) {
    VectorView values = view.nodeValues();
    if (!last.isNew(values, view.work())) {
      return null;
    }
    double[] targets = new double[values.size()];
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      double offset = CERTAIN + (1 - 2 * CERTAIN) * view.random().nextDouble();
      targets[column] = Math.floor(values.get(column) + offset);
    }
    view.work().add(5L * view.integerCount());
    return new FixAndPropagate(view, GuidedOrder.of(view, values, targets), targets, DEAD_ENDS);
  }
}
