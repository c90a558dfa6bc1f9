package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.numerics.Tolerances;

/**
 * Relaxation induced neighbourhood search (Danna, Rothberg and Le Pape): fixes columns on which the
 * LP's solution and the incumbent agree, in a random order.
 */
public final class Rins extends NeighbourhoodHeuristic {
  /** Creates the heuristic. */
  public Rins() {
    super("rins", 540, 3);
  }

  @Override
  boolean applies(SearchContext context) {
    return context.incumbent() != null && isNew(context, context.nodeValues());
  }

  @Override
  Neighbourhood neighbourhood(SearchContext context, double share) {
    double[] incumbent = Objects.requireNonNull(context.incumbent());
    return Neighbourhood.followingLp(
        context,
        share,
        incumbent,
        (values, targets) -> agreed(context, incumbent, values, targets));
  }

  private static int[] agreed(
      SearchContext context, double[] incumbent, double[] values, double[] targets) {
    IntArrayList chosen = new IntArrayList();
    for (int column : Columns.shuffledFreeIntegers(context)) {
      targets[column] = Math.rint(incumbent[column]);
      if (Math.abs(values[column] - targets[column]) <= Tolerances.INTEGRALITY) {
        chosen.add(column);
      }
    }
    context.addWork(5L * chosen.size());
    return chosen.toIntArray();
  }
}
