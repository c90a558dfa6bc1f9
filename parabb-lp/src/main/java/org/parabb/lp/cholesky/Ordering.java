package org.parabb.lp.cholesky;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;

/**
 * Finds a fill-reducing order and its symbolic factorisation. {@link MinimumDegree} is quick and
 * mostly good. A {@link NestedDissection} takes three times as long, and may halve a dear factor.
 */
public final class Ordering {
  /** A dissection then costs about three factorisations at most, and may save a dozen. */
  private static final long LEAST_FACTOR_TICKS_PER_EDGE = 200;

  /** Below this, compiling the dissection takes longer than it could save. */
  private static final long LEAST_FACTOR_TICKS = 20_000_000;

  /** The contracted graphs take about 30 bytes for each edge. */
  private static final long MOST_EDGES = 10_000_000;

  private final int[][] graph;
  private final WorkCounter work;
  private final @Nullable NestedDissection dissection;
  private @Nullable MinimumDegree pending;

  private Ordering(int[][] graph, @Nullable NestedDissection dissection, WorkCounter work) {
    this.graph = graph;
    this.dissection = dissection;
    this.work = work;
  }

  /** Prepares to order a graph, given by each node's neighbours without itself. */
  public static Ordering byMinimumDegree(int[][] graph, WorkCounter work) {
    return new Ordering(graph, null, work);
  }

  /** Prepares to order the graph of an analysis anew. */
  public static Ordering byDissection(Supernodes earlier, WorkCounter work) {
    return new Ordering(earlier.graph, new NestedDissection(earlier.graph, work), work);
  }

  /** Returns whether a factor is so dear beside its graph that a dissection is worth a try. */
  public static boolean isWorthDissecting(Supernodes analysis, WorkCounter work) {
    long edges = Arrays.stream(analysis.graph).mapToLong(neighbours -> neighbours.length).sum();
    return edges <= MOST_EDGES
        && analysis.factorTicks()
            > work.grain(LEAST_FACTOR_TICKS + LEAST_FACTOR_TICKS_PER_EDGE * edges);
  }

  /** Goes on, and returns the analysis of the order; null if the work counter ran out first. */
  public @Nullable Supernodes analyse() {
    if (dissection != null && !dissection.advance()) {
      return null;
    }
    if (pending == null) {
      int[] stages = dissection == null ? new int[graph.length] : dissection.stages();
      pending = new MinimumDegree(graph, stages, work);
    }
    return pending.advance() ? new Supernodes(graph, pending.order(), work) : null;
  }
}
