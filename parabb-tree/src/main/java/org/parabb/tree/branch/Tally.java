package org.parabb.tree.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Observations of one quantity, summed for each side. A worker reports what it has added since its
 * last report; the master adds those up and broadcasts the totals of the sides that changed.
 */
final class Tally {
  private final double[] sum;
  private final int[] count;
  private final double[] newSum;
  private final int[] newCount;
  private final IntArrayList touched = new IntArrayList();
  private double totalSum;
  private long totalCount;

  Tally(int sideCount) {
    sum = new double[sideCount];
    count = new int[sideCount];
    newSum = new double[sideCount];
    newCount = new int[sideCount];
  }

  int count(int side) {
    return count[side];
  }

  /** Returns the mean over all sides, or zero if nothing was observed. */
  double overallMean() {
    return totalCount == 0 ? 0 : Math.max(0, totalSum / totalCount);
  }

  double mean(int side, double fallback) {
    return count[side] == 0 ? fallback : sum[side] / count[side];
  }

  void add(int side, double amount, int observations) {
    if (newCount[side] == 0) {
      touched.add(side);
    }
    newSum[side] += amount;
    newCount[side] += observations;
    sum[side] += amount;
    count[side] += observations;
    totalSum += amount;
    totalCount += observations;
  }

  void add(Observations additions) {
    for (int k = 0; k < additions.sides().length; k++) {
      add(additions.sides()[k], additions.sums()[k], additions.counts()[k]);
    }
  }

  void overwrite(Observations totals) {
    for (int k = 0; k < totals.sides().length; k++) {
      int side = totals.sides()[k];
      totalSum += totals.sums()[k] - sum[side];
      totalCount += totals.counts()[k] - count[side];
      sum[side] = totals.sums()[k];
      count[side] = totals.counts()[k];
    }
  }

  /** Returns, for the sides observed since the last call, the additions or else the totals. */
  Observations takeChanges(boolean asTotals) {
    Observations entries =
        asTotals ? select(touched, sum, count) : select(touched, newSum, newCount);
    for (int side : entries.sides()) {
      newSum[side] = 0;
      newCount[side] = 0;
    }
    touched.clear();
    return entries;
  }

  Observations totals() {
    IntArrayList observed = new IntArrayList();
    for (int side = 0; side < count.length; side++) {
      if (count[side] > 0) {
        observed.add(side);
      }
    }
    return select(observed, sum, count);
  }

  private static Observations select(IntArrayList sides, double[] sums, int[] counts) {
    Observations entries =
        new Observations(sides.toIntArray(), new double[sides.size()], new int[sides.size()]);
    for (int k = 0; k < sides.size(); k++) {
      entries.sums()[k] = sums[sides.getInt(k)];
      entries.counts()[k] = counts[sides.getInt(k)];
    }
    return entries;
  }
}
