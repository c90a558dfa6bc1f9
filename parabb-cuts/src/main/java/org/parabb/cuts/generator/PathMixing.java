package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Mixes the base rows along a path into one cut (Günlük and Pochet), which for lot sizing is an (l,
 * S) inequality. Negated and without their negative terms, the rows read {@code sum of g[i][j] z[j]
 * >= d[i]} with rising demands d. A row is met either because one of its integers is positive or by
 * its other terms alone; looking at the last row of the second kind shows
 *
 * <pre>
 *   sum of p[j] z[j] &gt;= d[last],   p[j] = max over i of g[i][j]
 * </pre>
 *
 * where an integer may instead have the sum of d[i] - d[i - 1] over the rows that it is in.
 */
final class PathMixing {
  private final IntArrayList slacks = new IntArrayList();

  /**
   * For each of those: the largest coefficient, and the sum of the steps, infinite if continuous.
   */
  private final DoubleArrayList largest = new DoubleArrayList();

  private final DoubleArrayList steps = new DoubleArrayList();

  /** By slack: its place in these lists plus one, or zero. */
  private int[] places = new int[0];

  private double demand;
  private double violation;
  private double errorScale;
  private int rowCount;

  /** Starts a path over some number of variables. */
  void reset(int variableCount) {
    for (int k = 0; k < slacks.size(); k++) {
      places[slacks.getInt(k)] = 0;
    }
    slacks.clear();
    largest.clear();
    steps.clear();
    int slackCount = LpVariables.simpleSlack(2 * variableCount);
    places = IntArrays.grow(places, slackCount, 0);
    demand = 0;
    violation = 0;
    errorScale = 0;
    rowCount = 0;
  }

  /** Mixes in a row, if its demand is higher and, but for the first, it costs no violation. */
  void offer(BaseRow row, LpVariables variables) {
    double step = -row.limit - demand;
    if (step <= row.noise) {
      return;
    }
    double gain = step;
    for (int term = 0; term < row.interiorCount; term++) {
      gain -= rise(row.slacks[term], -row.coefficients[term], step) * row.values[term];
    }
    for (int term = 0; term < row.continuous.size(); term++) {
      int slack = row.continuous.index(term);
      double rise = rise(slack, row.continuous.value(term), Double.POSITIVE_INFINITY);
      gain -= rise > 0 ? rise * variables.slackValue(slack) : 0;
    }
    variables.work().add(Ticks.ROUNDING * (row.interiorCount + row.continuous.size()));
    if (rowCount > 0 && gain < -row.noise) {
      return;
    }
    for (int term = 0; term < row.size; term++) {
      enter(row.slacks[term], -row.coefficients[term], step);
    }
    for (int term = 0; term < row.continuous.size(); term++) {
      enter(row.continuous.index(term), row.continuous.value(term), Double.POSITIVE_INFINITY);
    }
    variables.work().add(Ticks.ROUNDING * (row.size + row.continuous.size()));
    demand = -row.limit;
    violation += gain;
    errorScale += row.errorScale;
    rowCount++;
  }

  /** Writes the cut over the columns, if it mixes several rows and is violated. */
  boolean write(LpVariables variables, LinearForm cut) {
    if (rowCount < 2 || violation <= LpVariables.TIE * (1 + demand)) {
      return false;
    }
    cut.clear();
    cut.addConstant(1, demand);
    cut.inheritError(errorScale);
    for (int k = 0; k < slacks.size(); k++) {
      variables.addSlack(
          cut, slacks.getInt(k), -Math.min(largest.getDouble(k), steps.getDouble(k)));
    }
    return true;
  }

  private double rise(int slack, double coefficient, double step) {
    if (coefficient <= 0) {
      return 0;
    }
    int place = places[slack] - 1;
    if (place < 0) {
      return Math.min(coefficient, step);
    }
    return Math.min(Math.max(largest.getDouble(place), coefficient), steps.getDouble(place) + step)
        - Math.min(largest.getDouble(place), steps.getDouble(place));
  }

  private void enter(int slack, double coefficient, double step) {
    if (coefficient > 0) {
      if (places[slack] == 0) {
        slacks.add(slack);
        largest.add(0);
        steps.add(0);
        places[slack] = slacks.size();
      }
      int place = places[slack] - 1;
      largest.set(place, Math.max(largest.getDouble(place), coefficient));
      steps.set(place, steps.getDouble(place) + step);
    }
  }
}
