package org.parabb.heuristics.support;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.ProblemView;
import org.parabb.model.view.Work;

/** Selections and orders of columns. */
public final class Columns {
  private static final int TICKS_PER_COMPARISON = 6;

  private Columns() {}

  /** Returns the integer columns that the domain has not fixed, in a random order. */
  public static int[] shuffledFreeIntegers(HeuristicView view) {
    IntArrayList free = new IntArrayList();
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      if (!view.isFixed(column)) {
        free.add(column);
      }
    }
    view.random().shuffle(free.elements(), free.size());
    view.work().add(2L * view.integerCount() + 6L * free.size());
    return free.toIntArray();
  }

  /** Returns the integer columns whose values are fractional. */
  public static int[] fractional(HeuristicView view, VectorView values) {
    IntArrayList fractional = new IntArrayList();
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      if (!Tolerances.isIntegral(values.get(column))) {
        fractional.add(column);
      }
    }
    view.work().add(30 + 2L * view.integerCount());
    return fractional.toIntArray();
  }

  /** Sorts columns by ascending key, which is indexed by column. Ties keep their order. */
  public static void sort(int[] columns, double[] key, Work work) {
    IntArrays.mergeSort(columns, (first, second) -> Double.compare(key[first], key[second]));
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(columns.length);
    work.add((long) TICKS_PER_COMPARISON * depth * columns.length);
  }

  /** Returns the value within a column's current bounds that is nearest to the given one. */
  public static double clamp(HeuristicView view, int column, double value) {
    return Math.max(view.localLower(column), Math.min(view.localUpper(column), value));
  }

  /** Returns the value within a column's bounds in the problem that is nearest to the given one. */
  public static double clamp(ProblemView problem, int column, double value) {
    return Math.max(problem.lower(column), Math.min(problem.upper(column), value));
  }
}
