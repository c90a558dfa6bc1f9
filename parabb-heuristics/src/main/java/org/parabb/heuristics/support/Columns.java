package org.parabb.heuristics.support;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/** Selections and orders of columns. */
public final class Columns {
  private static final int TICKS_PER_COMPARISON = 6;

  private Columns() {}

  /** Returns the integer columns that the domain has not fixed, in a random order. */
  public static int[] shuffledFreeIntegers(SearchContext context) {
    IntArrayList free = new IntArrayList();
    Domain domain = context.domain();
    for (int column : context.integerColumns()) {
      if (!domain.isFixed(column)) {
        free.add(column);
      }
    }
    context.random().shuffle(free.elements(), free.size());
    context.addWork(2L * context.integerColumns().length + 6L * free.size());
    return free.toIntArray();
  }

  /** Returns the integer columns whose values are fractional. */
  public static int[] fractional(SearchContext context, double[] values) {
    IntArrayList fractional = new IntArrayList();
    for (int column : context.integerColumns()) {
      if (!Tolerances.isIntegral(values[column])) {
        fractional.add(column);
      }
    }
    context.addWork(30 + 2L * context.integerColumns().length);
    return fractional.toIntArray();
  }

  /** Sorts columns by ascending key, which is indexed by column. Ties keep their order. */
  public static void sort(int[] columns, double[] key, WorkCounter work) {
    IntArrays.mergeSort(columns, (first, second) -> Double.compare(key[first], key[second]));
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(columns.length);
    work.add((long) TICKS_PER_COMPARISON * depth * columns.length);
  }

  /** Returns the value within a column's current bounds that is nearest to the given one. */
  public static double clamp(Domain domain, int column, double value) {
    return Math.max(domain.lower(column), Math.min(domain.upper(column), value));
  }

  /** Returns the value within a column's bounds in the problem that is nearest to the given one. */
  public static double clamp(Problem problem, int column, double value) {
    return Math.max(problem.lower()[column], Math.min(problem.upper()[column], value));
  }
}
