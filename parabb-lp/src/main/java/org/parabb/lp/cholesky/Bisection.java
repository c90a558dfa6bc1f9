package org.parabb.lp.cholesky;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * Finds a {@link VertexSeparator} by the multilevel method of Karypis and Kumar: contract the graph
 * until it is small, split that in several ways, and refine the best split on the way back. Each
 * level is one {@link #step}, which costs a few passes over its edges.
 */
final class Bisection {
  private static final int SMALL_GRAPH = 100;

  /** Contraction ends once it leaves more than this share of the nodes, as in a star. */
  private static final double STALLED_SHARE = 0.9;

  private static final int FIRST_SPLITS = 4;

  private record Level(WeightedGraph finer, WeightedGraph.Coarser coarser) {}

  private final RandomStream random;
  private final WorkCounter work;
  private final List<Level> levels = new ArrayList<>();
  private WeightedGraph graph;
  private @Nullable VertexSeparator split;

  Bisection(WeightedGraph graph, RandomStream random, WorkCounter work) {
    this.graph = graph;
    this.random = random;
    this.work = work;
  }

  /** Goes one level down or up, and returns the split of the whole graph once there is one. */
  @Nullable VertexSeparator step() {
    if (split != null) {
      Level level = levels.remove(levels.size() - 1);
      split = split.projectedOn(level.finer(), level.coarser().nodeOf());
    } else if (graph.size() <= SMALL_GRAPH || !contract()) {
      split = firstSplit();
    }
    return levels.isEmpty() ? split : null;
  }

  private boolean contract() {
    WeightedGraph finer = graph;
    Level level =
        new Level(finer, finer.coarsen(2 * finer.totalWeight / SMALL_GRAPH, random, work));
    levels.add(level);
    graph = level.coarser().graph();
    return graph.size() <= STALLED_SHARE * finer.size();
  }

  private VertexSeparator firstSplit() {
    VertexSeparator best = VertexSeparator.grownFrom(random.nextInt(graph.size()), graph, work);
    for (int trial = 1; trial < FIRST_SPLITS; trial++) {
      VertexSeparator other = VertexSeparator.grownFrom(random.nextInt(graph.size()), graph, work);
      best = other.cost() < best.cost() ? other : best;
    }
    return best;
  }
}
