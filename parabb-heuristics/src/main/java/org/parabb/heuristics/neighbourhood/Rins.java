package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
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
  boolean applies(HeuristicView view) {
    return view.incumbent() != null && isNew(view, view.nodeValues());
  }

  @Override
  Neighbourhood neighbourhood(HeuristicView view, double share) {
    VectorView incumbent = Objects.requireNonNull(view.incumbent());
    return Neighbourhood.followingLp(
        view, share, incumbent, (values, targets) -> agreed(view, incumbent, values, targets));
  }

  private static int[] agreed(
      HeuristicView view, VectorView incumbent, VectorView values, double[] targets) {
    IntArrayList chosen = new IntArrayList();
    for (int column : Columns.shuffledFreeIntegers(view)) {
      targets[column] = Math.rint(incumbent.get(column));
      if (Math.abs(values.get(column) - targets[column]) <= Tolerances.INTEGRALITY) {
        chosen.add(column);
      }
    }
    view.work().add(5L * chosen.size());
    return chosen.toIntArray();
  }
}
