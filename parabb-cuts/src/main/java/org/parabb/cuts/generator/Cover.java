package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import org.parabb.model.core.WorkCounter;

/**
 * A cover of a {@link BaseRow}. Complementing the terms with negative coefficients gives a knapsack
 * {@code sum of weight[j] x[j] - s <= capacity} with positive weights. A cover is a set of items
 * that, at their upper bounds, exceed the capacity by some <em>excess</em>.
 *
 * <p>It takes all items that are at their upper bounds at the point, then interior ones, the
 * fullest first. Only the interior items are sorted.
 */
final class Cover {
  /** The excess must be this many times the row's noise, or it might not be real. */
  private static final double LEAST_EXCESS = 10;

  final BaseRow row;
  private final IntComparator fullestFirst = this::compareFullness;
  private boolean[] members = new boolean[0];
  private double[] fullness = new double[0];
  private int[] order = new int[0];
  private double capacity;
  private double excess;
  private double noise;
  private boolean binary;

  Cover(BaseRow row) {
    this.row = row;
  }

  /** Chooses a cover, and returns whether there is one. */
  boolean find(WorkCounter work) {
    members = BooleanArrays.grow(members, row.size, 0);
    work.add(Ticks.ROW + Ticks.SCAN * row.size);
    capacity = row.limit;
    binary = true;
    double weight = 0;
    for (int item = 0; item < row.size; item++) {
      capacity += isComplemented(item) ? fullWeight(item) : 0;
      members[item] = item >= row.interiorCount && isComplemented(item);
      if (members[item]) {
        weight += fullWeight(item);
        binary &= row.ranges[item] == 1;
      }
    }
    if (capacity == Double.POSITIVE_INFINITY) {
      return false;
    }
    noise = row.noise + BaseRow.RELATIVE_NOISE * (capacity - row.limit);
    excess = weight - capacity;
    sortInterior(work);
    for (int rank = 0; rank < row.interiorCount && !isCover(excess); rank++) {
      int item = order[rank];
      members[item] = true;
      excess += fullWeight(item);
      binary &= row.ranges[item] == 1;
    }
    return isCover(excess) && excess < Double.POSITIVE_INFINITY;
  }

  private void sortInterior(WorkCounter work) {
    order = IntArrays.grow(order, row.interiorCount, 0);
    fullness = DoubleArrays.grow(fullness, row.interiorCount, 0);
    for (int item = 0; item < row.interiorCount; item++) {
      order[item] = item;
      fullness[item] = level(item) / row.ranges[item];
    }
    IntArrays.quickSort(order, 0, row.interiorCount, fullestFirst);
    work.add(Ticks.SORT * row.interiorCount);
  }

  private int compareFullness(int first, int second) {
    int comparison = Double.compare(fullness[second], fullness[first]);
    return comparison != 0 ? comparison : Double.compare(weight(second), weight(first));
  }

  /** Returns whether items that exceed the capacity by this much surely do not fit. */
  boolean isCover(double overweight) {
    return overweight > LEAST_EXCESS * noise;
  }

  /** Returns the interior item of a rank, the fullest first. */
  int interiorItem(int rank) {
    return order[rank];
  }

  boolean contains(int item) {
    return members[item];
  }

  /** Returns whether all members are binary. */
  boolean isBinary() {
    return binary;
  }

  boolean isComplemented(int item) {
    return row.coefficients[item] < 0;
  }

  double weight(int item) {
    return Math.abs(row.coefficients[item]);
  }

  /** Returns an item's value at the point. */
  double level(int item) {
    return isComplemented(item) ? row.ranges[item] - row.values[item] : row.values[item];
  }

  double capacity() {
    return capacity;
  }

  double excess() {
    return excess;
  }

  private double fullWeight(int item) {
    return weight(item) * row.ranges[item];
  }
}
