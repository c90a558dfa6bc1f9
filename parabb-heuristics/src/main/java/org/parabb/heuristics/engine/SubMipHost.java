package org.parabb.heuristics.engine;

import java.util.function.Consumer;
import org.parabb.heuristics.SubMip;
import org.parabb.model.core.Problem;

/** The means to search a neighbourhood, which only a search with a tree has. */
public interface SubMipHost {
  /**
   * Starts a search for solutions that beat the incumbent.
   *
   * @param neighbourhood the problem with tighter bounds
   * @param hasRelaxation whether the node has a solved LP to take cuts from
   * @param finds takes each better point
   */
  SubMip start(
      Problem neighbourhood, long nodeLimit, boolean hasRelaxation, Consumer<double[]> finds);

  /** Returns the cut-off just above a bound, which may be infinite. */
  double plateauCutOff(double plateau);

  /**
   * Like {@link #start}, with no node limit, for the solutions below the {@link #plateauCutOff}.
   */
  SubMip startOnPlateau(
      Problem neighbourhood, double plateau, boolean hasRelaxation, Consumer<double[]> finds);
}
