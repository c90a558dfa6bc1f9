package org.parabb.lp.cholesky;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * George's nested dissection. No fill joins the two shores of a separator if that is eliminated
 * after both; each shore is split in turn. The result is a <em>stage</em> for each node, and {@link
 * MinimumDegree} orders the nodes stage by stage, as in Ashcraft and Liu's multisection.
 *
 * <p>Most of a factorisation's work lies in the top few separators, and below them minimum degree
 * does as well as dissection. So the depth is fixed, and the cost is linear in the edges.
 */
final class NestedDissection {
  private static final int DEPTH = 4;
  private static final int SMALLEST_SPLIT = 200;

  /** Some nodes, and the stage of their separator. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  private record Region(int[] nodes, int stage) {}

  private final int[][] graph;
  private final WorkCounter work;
  private final RandomStream random = new RandomStream(0);
  private final int[] stages;
  private final int[] places;
  private final Deque<Region> regions = new ArrayDeque<>();
  private @Nullable Bisection bisection;

  /** Prepares to dissect a graph, given by each node's neighbours without itself. */
  NestedDissection(int[][] graph, WorkCounter work) {
    this.graph = graph;
    this.work = work;
    stages = new int[graph.length];
    places = new int[graph.length];
    Arrays.fill(places, WeightedGraph.NONE);
    add(
        IntStream.range(0, graph.length).filter(node -> !MinimumDegree.isDense(graph, node)),
        DEPTH);
  }

  /** Goes on until the work counter is exhausted, and returns whether the stages are complete. */
  boolean advance() {
    while (!regions.isEmpty() && !work.isExhausted()) {
      int[] nodes = regions.getFirst().nodes();
      if (bisection == null) {
        bisection = new Bisection(WeightedGraph.induced(graph, nodes, places, work), random, work);
      }
      VertexSeparator split = bisection.step();
      if (split != null) {
        bisection = null;
        divide(regions.removeFirst(), split);
      }
    }
    return regions.isEmpty();
  }

  /** Returns each node's stage: zero unless it is in a separator. */
  int[] stages() {
    return stages;
  }

  private void divide(Region region, VertexSeparator split) {
    work.add(20L * region.nodes().length);
    // A region with no better separator is nearly a clique.
    if (split.weightOf(VertexSeparator.SEPARATOR)
        > Math.min(split.weightOf(0), split.weightOf(1))) {
      return;
    }
    nodesIn(VertexSeparator.SEPARATOR, region, split)
        .forEach(node -> stages[node] = region.stage());
    add(nodesIn(0, region, split), region.stage() - 1);
    add(nodesIn(1, region, split), region.stage() - 1);
  }

  private static IntStream nodesIn(int part, Region region, VertexSeparator split) {
    return IntStream.range(0, split.parts.length)
        .filter(place -> split.parts[place] == part)
        .map(place -> region.nodes()[place]);
  }

  private void add(IntStream nodes, int stage) {
    Region region = new Region(nodes.toArray(), stage);
    if (stage > 0 && region.nodes().length >= SMALLEST_SPLIT) {
      regions.addLast(region);
    }
  }
}
