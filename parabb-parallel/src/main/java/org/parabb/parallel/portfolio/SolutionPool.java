package org.parabb.parallel.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;

/**
 * A few good solutions that differ in their integers. When it is full, the worse of the two that
 * are most alike leaves, so that it keeps more than the last steps of one descent.
 */
final class SolutionPool {
  static final int CAPACITY = 8;

  private final boolean[] integer;
  private final WorkCounter work;
  private final List<Solution> solutions = new ArrayList<>();

  SolutionPool(boolean[] integer, WorkCounter work) {
    this.integer = integer;
    this.work = work;
  }

  /** Returns the solutions, best first. */
  ImmutableList<Solution> solutions() {
    return Lists.immutable.ofAll(solutions);
  }

  void add(@Nullable Solution solution) {
    if (solution == null || solutions.stream().anyMatch(known -> repeats(solution, known))) {
      return;
    }
    solutions.removeIf(known -> distance(known, solution) == 0);
    solutions.add(solution);
    solutions.sort(Comparator.comparingDouble(Solution::objective));
    if (solutions.size() > CAPACITY) {
      solutions.remove(mostRedundant());
    }
  }

  private boolean repeats(Solution solution, Solution known) {
    return known.objective() <= solution.objective() && distance(known, solution) == 0;
  }

  /** Distances count less between poor solutions, so that the first ones do not stay for ever. */
  private int mostRedundant() {
    int redundant = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int worse = 1; worse < solutions.size(); worse++) {
      for (int better = 0; better < worse; better++) {
        double worth =
            Math.sqrt(distance(solutions.get(better), solutions.get(worse))) / (worse * worse);
        if (worth <= least) {
          least = worth;
          redundant = worse;
        }
      }
    }
    return redundant;
  }

  private int distance(Solution first, Solution second) {
    int distance = 0;
    for (int column = 0; column < integer.length; column++) {
      distance += integer[column] && first.values()[column] != second.values()[column] ? 1 : 0;
    }
    work.add(integer.length);
    return distance;
  }
}
