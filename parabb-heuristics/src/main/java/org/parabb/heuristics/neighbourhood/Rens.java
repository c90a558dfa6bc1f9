package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.numerics.Tolerances;

/**
 * Berthold's relaxation enforced neighbourhood search: fixes columns that are integral in the LP's
 * solution, in a random order. It needs no incumbent.
 */
public final class Rens extends NeighbourhoodHeuristic {
  /** Creates the heuristic. */
  public Rens() {
    super("rens", 550, 2);
  }

  @Override
  public boolean isRandomised() {
    return true;
  }

  @Override
  boolean applies(SearchContext context) {
    return isNew(context, context.nodeValues());
  }

  @Override
  Neighbourhood neighbourhood(SearchContext context, double share) {
    return Neighbourhood.followingLp(
        context, share, null, (values, targets) -> integral(context, values, targets));
  }

  private static int[] integral(SearchContext context, double[] values, double[] targets) {
    IntArrayList chosen = new IntArrayList();
    for (int column : Columns.shuffledFreeIntegers(context)) {
      if (Tolerances.isIntegral(values[column])) {
        targets[column] = Math.rint(values[column]);
        chosen.add(column);
      }
    }
    context.addWork(5L * chosen.size());
    return chosen.toIntArray();
  }
}
