package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.numerics.Tolerances;

/**
 * Fixes the columns with the largest reduced costs at the root where the root's LP has them. These
 * are the fixings that reduced costs would prove if the incumbent were better, so the sub-MIP holds
 * every solution that is close enough to the root's bound.
 */
public final class RootReducedCostSearch extends NeighbourhoodHeuristic {
  /** Creates the heuristic. */
  public RootReducedCostSearch() {
    super("root-reduced-cost", 500, 1);
  }

  @Override
  boolean applies(SearchContext context) {
    RootSolution root = context.root();
    return root != null && context.depth() == 0 && isNew(context, root.reducedCosts());
  }

  @Override
  Neighbourhood neighbourhood(SearchContext context, double share) {
    RootSolution root = Objects.requireNonNull(context.root());
    return Neighbourhood.around(
        context, share, root.values(), (values, targets) -> dearest(context, root, targets));
  }

  private static int[] dearest(SearchContext context, RootSolution root, double[] targets) {
    IntArrayList chosen = new IntArrayList();
    double[] key = new double[targets.length];
    for (int column : Columns.shuffledFreeIntegers(context)) {
      key[column] = -Math.abs(root.reducedCosts()[column]);
      if (key[column] < -Tolerances.LP_DUAL) {
        targets[column] = Math.rint(root.values()[column]);
        chosen.add(column);
      }
    }
    int[] order = chosen.toIntArray();
    Columns.sort(order, key, context.work());
    return order;
  }
}
