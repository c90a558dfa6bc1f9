package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.LockRounding;

/** Applies {@link LockRounding} to a node's LP solution, in time linear in the columns. */
public final class SimpleRounding extends BuiltInHeuristic {
  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public SimpleRounding() {
    super("rounding", 1000, 0.1);
  }

  @Override
  protected @Nullable Attempt start(SearchContext context) {
    double[] values = context.nodeValues();
    int[] fractional = Columns.fractional(context, values);
    if (!LockRounding.applies(context.locks(), fractional) || !last.isNew(values, context.work())) {
      return null;
    }
    return () -> {
      LockRounding.submit(context, values, fractional);
      return false;
    };
  }
}
