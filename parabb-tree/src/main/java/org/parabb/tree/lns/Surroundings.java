package org.parabb.tree.lns;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * What a neighbourhood is built from.
 *
 * @param problem the problem within its global bounds
 * @param integers its integer columns that are not fixed, in a random order
 * @param centre the solution to search around, or the root's LP solution if there is none
 * @param others further solutions, which differ from it
 * @param lpValues the root's LP solution, if there is one yet
 * @param cutOff the objective to beat; infinite if there is no solution yet
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
record Surroundings(
    Problem problem,
    int[] integers,
    double[] centre,
    List<double[]> others,
    double @Nullable [] lpValues,
    double cutOff,
    RandomStream random,
    WorkCounter work) {
  /** Within this share of the cut-off, the rules that keep the incumbent do better than RENS. */
  private static final double WIDE_GAP = 0.2;

  /** Returns whether the LP has a solution, and the centre is none or far worse. */
  boolean hasWideGap() {
    return lpValues != null
        && (!hasSolution() || cutOff - problem.objective(lpValues) > WIDE_GAP * Math.abs(cutOff));
  }

  Surroundings centredOnLp() {
    return new Surroundings(
        problem,
        integers,
        Objects.requireNonNull(lpValues),
        others,
        lpValues,
        cutOff,
        random,
        work);
  }

  boolean hasSolution() {
    return cutOff < Double.POSITIVE_INFINITY;
  }

  /** Returns the integers by rising rank; ties keep their random order. */
  int[] integersBy(double[] rank) {
    int[] order = integers.clone();
    IntArrays.mergeSort(order, (first, second) -> Double.compare(rank[first], rank[second]));
    work.add(60L * order.length);
    return order;
  }

  /** Returns those of some columns that the centre has raised from their lower bounds. */
  int[] chosen(int[] columns) {
    work.add(5L * columns.length);
    return Arrays.stream(columns)
        .filter(column -> centre[column] > problem.lower(column))
        .toArray();
  }

  /**
   * Draws a column by what it costs beyond its value in the LP's solution, or beyond its cheapest
   * while there is none.
   */
  int costlyColumn() {
    int drawn = integers[0];
    double total = 0;
    for (int column = 0; column < centre.length; column++) {
      double cost = problem.cost(column);
      double cheapest = cost > 0 ? problem.lower(column) : problem.upper(column);
      double excess = cost * (centre[column] - (lpValues == null ? cheapest : lpValues[column]));
      if (excess > 0 && Double.isFinite(excess)) {
        total += excess;
        drawn = random.nextDouble() * total < excess ? column : drawn;
      }
    }
    work.add(5L * centre.length);
    return drawn;
  }
}
