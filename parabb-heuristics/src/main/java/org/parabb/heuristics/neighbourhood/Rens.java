package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.numerics.Tolerances;

/**
 * Berthold's relaxation enforced neighbourhood search: fixes columns that are integral in the LP's
 * solution, in a random order. It needs no incumbent. Its first call comes before the plain dives,
 * which can use up the root's credit on a large LP and find nothing.
 */
public final class Rens extends NeighbourhoodHeuristic {
  /** Creates the heuristic. */
  public Rens() {
    super("rens", 620, 2);
  }

  @Override
  public boolean isRandomised() {
    return true;
  }

  @Override
  boolean applies(HeuristicView view) {
    return isNew(view, view.nodeValues());
  }

  @Override
  Neighbourhood neighbourhood(HeuristicView view, double share) {
    return Neighbourhood.followingLp(
        view, share, null, (values, targets) -> integral(view, values, targets));
  }

  private static int[] integral(HeuristicView view, VectorView values, double[] targets) {
    IntArrayList chosen = new IntArrayList();
    for (int column : Columns.shuffledFreeIntegers(view)) {
      if (Tolerances.isIntegral(values.get(column))) {
        targets[column] = Math.rint(values.get(column));
        chosen.add(column);
      }
    }
    view.work().add(5L * chosen.size());
    return chosen.toIntArray();
  }
}
