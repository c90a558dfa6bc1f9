package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.RootOptimum;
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
  boolean applies(HeuristicView view) {
    RootOptimum root = view.root();
    return root != null && view.depth() == 0 && isNew(view, root.reducedCosts());
  }

  @Override
  Neighbourhood neighbourhood(HeuristicView view, double share) {
    RootOptimum root = Objects.requireNonNull(view.root());
    return Neighbourhood.around(
        view, share, root.values(), (values, targets) -> dearest(view, root, targets));
  }

  private static int[] dearest(HeuristicView view, RootOptimum root, double[] targets) {
    IntArrayList chosen = new IntArrayList();
    double[] key = new double[targets.length];
    for (int column : Columns.shuffledFreeIntegers(view)) {
      key[column] = -Math.abs(root.reducedCosts().get(column));
      if (key[column] < -Tolerances.LP_DUAL) {
        targets[column] = Math.rint(root.values().get(column));
        chosen.add(column);
      }
    }
    int[] order = chosen.toIntArray();
    Columns.sort(order, key, view.work());
    return order;
  }
}
