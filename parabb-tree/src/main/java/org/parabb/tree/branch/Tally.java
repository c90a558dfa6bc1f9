package org.parabb.tree.branch;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Observations of one quantity, summed for each side. A worker reports what it has added since its
 * last report; the master adds those up and broadcasts the totals of the sides that changed.
 */
final class Tally {
  private final int sideCount;

  // Many workers never branch, so these are empty until the first observation.
  private double[] sum = new double[0];
  private int[] count = new int[0];

  /** The additions since the last report, for each side in the order of its first. */
  private final Int2IntOpenHashMap placeOf = new Int2IntOpenHashMap();

  private final IntArrayList touched = new IntArrayList();
  private final DoubleArrayList newSums = new DoubleArrayList();
  private final IntArrayList newCounts = new IntArrayList();
  private double totalSum;
  private long totalCount;

  Tally(int sideCount) {
    this.sideCount = sideCount;
  }

  int count(int side) {
    return side < count.length ? count[side] : 0;
  }

  /** Returns the mean over all sides, or zero if nothing was observed. */
  double overallMean() {
    return totalCount == 0 ? 0 : Math.max(0, totalSum / totalCount);
  }

  double mean(int side, double fallback) {
    return count(side) == 0 ? fallback : sum[side] / count[side];
  }

  void add(int side, double amount, int observations) {
    allocate();
    int place = placeOf.getOrDefault(side, touched.size());
    if (place == touched.size()) {
      placeOf.put(side, place);
      touched.add(side);
      newSums.add(0);
      newCounts.add(0);
    }
    newSums.elements()[place] += amount;
    newCounts.elements()[place] += observations;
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
      allocate();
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
        asTotals
            ? totalsOf(touched)
            : new Observations(
                touched.toIntArray(), newSums.toDoubleArray(), newCounts.toIntArray());
    placeOf.clear();
    touched.clear();
    newSums.clear();
    newCounts.clear();
    return entries;
  }

  Observations totals() {
    IntArrayList observed = new IntArrayList();
    for (int side = 0; side < count.length; side++) {
      if (count[side] > 0) {
        observed.add(side);
      }
    }
    return totalsOf(observed);
  }

  private void allocate() {
    if (count.length < sideCount) {
      sum = new double[sideCount];
      count = new int[sideCount];
    }
  }

  private Observations totalsOf(IntArrayList sides) {
    Observations entries =
        new Observations(sides.toIntArray(), new double[sides.size()], new int[sides.size()]);
    for (int k = 0; k < sides.size(); k++) {
      entries.sums()[k] = sum[sides.getInt(k)];
      entries.counts()[k] = count[sides.getInt(k)];
    }
    return entries;
  }
}
