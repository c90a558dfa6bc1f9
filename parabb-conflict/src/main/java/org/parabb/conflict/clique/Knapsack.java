package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

/**
 * One half of a row at a time, as {@code sum of weight * literal <= capacity} with positive,
 * falling weights and all other terms at their least. Half {@code 2i} is the upper bound of row i
 * and half {@code 2i + 1} its lower bound.
 */
final class Knapsack {
  /** The relative error to expect of a sum of products. */
  private static final double ROUNDING = 1e-15;

  private final Problem problem;
  private final boolean[] binary;
  private final int rowCount;
  private final EntryList unsorted = new EntryList();

  /** The literals and their weights. */
  final EntryList items = new EntryList();

  /** The sides of the other columns that are not fixed, and their positive coefficients. */
  final EntryList others = new EntryList();

  /** The row's bound less the least activity, of which infinite terms are left out. */
  double capacity;

  /** The least that the terms must exceed their least activity by, for the row's other bound. */
  double demand;

  /** How far the capacity and the demand may be off by rounding. */
  double error;

  int infiniteTerms;

  Knapsack(Problem problem) {
    this.problem = problem;
    binary = new boolean[problem.columnCount()];
    boolean hasBinary = false;
    for (int column = 0; column < binary.length; column++) {
      binary[column] = Literals.isBinary(problem, column);
      hasBinary |= binary[column];
    }
    rowCount = hasBinary ? problem.rowCount() : 0;
  }

  /** Returns the number of rows to read: all, or none if the problem has no binary. */
  int rowCount() {
    return rowCount;
  }

  /** Returns whether a row has a binary and another column. */
  boolean isMixed(int row) {
    SparseMatrix rows = problem.rows();
    int binaries = 0;
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      binaries += binary[rows.indices()[entry]] ? 1 : 0;
    }
    return binaries > 0 && binaries < rows.length(row);
  }

  /** Reads a half row, not yet sorted, and returns whether it has a bound and a binary. */
  boolean load(int half) {
    int row = half >> 1;
    boolean negated = (half & 1) != 0;
    double limit = negated ? -problem.rowLower()[row] : problem.rowUpper()[row];
    if (limit == Double.POSITIVE_INFINITY) {
      return false;
    }
    items.clear();
    others.clear();
    infiniteTerms = 0;
    double least = 0;
    double magnitude = Math.abs(limit);
    SparseMatrix rows = problem.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      double value = rows.values()[entry];
      double term = addTerm(rows.indices()[entry], negated ? -value : value);
      least += term;
      magnitude += Math.abs(term);
    }
    capacity = limit - least;
    demand = (negated ? -problem.rowUpper()[row] : problem.rowLower()[row]) - least;
    error = ROUNDING * magnitude;
    return items.size() > 0;
  }

  /** Files a term and returns its least value, or zero if that is infinite. */
  private double addTerm(int column, double coefficient) {
    int side = Sides.ofTerm(column, coefficient);
    if (binary[column]) {
      items.add(side, Math.abs(coefficient));
      return coefficient < 0 ? coefficient : 0;
    }
    if (problem.lower()[column] < problem.upper()[column]) {
      others.add(side, Math.abs(coefficient));
    }
    double bound = Literals.bound(problem, side);
    if (bound == Double.NEGATIVE_INFINITY) {
      infiniteTerms++;
      return 0;
    }
    return Math.abs(coefficient) * bound;
  }

  /** Returns the sum of the two largest weights, or minus infinity if there is only one. */
  double heaviestPair() {
    double first = Double.NEGATIVE_INFINITY;
    double second = Double.NEGATIVE_INFINITY;
    for (int item = 0; item < items.size(); item++) {
      double weight = items.value(item);
      if (weight > second) {
        second = Math.min(first, weight);
        first = Math.max(first, weight);
      }
    }
    return first + second;
  }

  /** Puts the items in order, heaviest first. */
  void sort() {
    int sorted = 1;
    while (sorted < items.size() && items.value(sorted) <= items.value(sorted - 1)) {
      sorted++;
    }
    if (sorted == items.size()) {
      return;
    }
    unsorted.copyFrom(items);
    int[] order = items.indices();
    for (int item = 0; item < items.size(); item++) {
      order[item] = item;
    }
    double[] weights = unsorted.values();
    IntArrays.mergeSort(order, 0, items.size(), (a, b) -> Double.compare(weights[b], weights[a]));
    for (int item = 0; item < items.size(); item++) {
      items.values()[item] = weights[order[item]];
      order[item] = unsorted.index(order[item]);
    }
  }
}
