package org.parabb.tree.lns;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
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
 * @param cutOff the objective to beat; infinite if {@code centre} is no solution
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
}
