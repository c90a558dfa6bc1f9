package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.LockRounding;
import org.parabb.heuristics.support.SteppedHeuristic;

/** Applies {@link LockRounding} to a node's LP solution, in time linear in the columns. */
public final class SimpleRounding extends SteppedHeuristic {
  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public SimpleRounding() {
    super("rounding", 1000, 0.1);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    VectorView values = view.nodeValues();
    int[] fractional = Columns.fractional(view, values);
    if (!LockRounding.applies(view, fractional) || !last.isNew(values, view.work())) {
      return null;
    }
    return () -> {
      LockRounding.submit(view, values, fractional);
      return false;
    };
  }
}
