package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.model.core.WorkCounter;

/**
 * Sequentially lifted cover inequalities for a knapsack without a continuous part (Gu, Nemhauser
 * and Savelsbergh). With the items at one held there, the cover's fractional items C give {@code
 * sum over C of x <= |C| - 1}. The other fractional items are lifted up, then those at one down,
 * then those at zero up. General integers are left out, which relaxes the knapsack.
 *
 * <p>Each coefficient is exact: a table holds, for every value of the left side, the least weight
 * that reaches it. Lifting an item costs the table's length.
 */
final class KnapsackCover {
  /** Longer tables belong to cuts with large coefficients, which rounding finds for less. */
  private static final int LONGEST_TABLE = 256;

  /** The coefficients are integers, so a violation below this is not worth the last stage. */
  private static final double LEAST_VIOLATION = 1e-3;

  private final Cover cover;
  private final BaseRow row;
  private final double[] leastWeight = new double[LONGEST_TABLE + 1];
  private int[] lifted = new int[0];
  private int top;
  private int limit;
  private double room;
  private long ticks;

  KnapsackCover(Cover cover) {
    this.cover = cover;
    row = cover.row;
  }

  /** Offers the lifted inequality of a binary cover. */
  void separate(BaseCut cut, WorkCounter work) {
    lifted = IntArrays.grow(lifted, row.size, 0);
    ticks = Ticks.ROW + 2 * Ticks.SCAN * row.size;
    if (seed() && liftFractional() && liftDown()) {
      cut.startDraft();
      for (int item = 0; item < row.size; item++) {
        if (item >= row.interiorCount && !cover.contains(item) && row.ranges[item] == 1) {
          lifted[item] = limit - reach(room - cover.weight(item));
          enter(item, limit);
        }
        cut.set(item, lifted[item], cover.isComplemented(item));
      }
      cut.addToLimit(limit);
      cut.offerDraft(work);
    }
    work.add(ticks);
  }

  /** Starts from the cover's fractional items, less the emptiest that it can spare. */
  private boolean seed() {
    top = 0;
    room = cover.capacity();
    for (int item = 0; item < row.size; item++) {
      lifted[item] = 0;
      room -= item >= row.interiorCount && cover.contains(item) ? cover.weight(item) : 0;
    }
    double excess = cover.excess();
    for (int rank = row.interiorCount - 1; rank >= 0; rank--) {
      int item = cover.interiorItem(rank);
      if (cover.contains(item) && cover.isCover(excess - cover.weight(item))) {
        excess -= cover.weight(item);
      } else if (cover.contains(item)) {
        lifted[item] = 1;
        if (!enterWhole(item)) {
          return false;
        }
      }
    }
    limit = reach(room);
    return top > 0;
  }

  /** Returns whether the inequality is violated, which the later stages do not change. */
  private boolean liftFractional() {
    double activity = 0;
    for (int rank = 0; rank < row.interiorCount; rank++) {
      int item = cover.interiorItem(rank);
      if (lifted[item] == 0 && row.ranges[item] == 1) {
        lifted[item] = limit - reach(room - cover.weight(item));
        if (!enterWhole(item)) {
          return false;
        }
      }
      activity += lifted[item] * cover.level(item);
    }
    return activity > limit + LEAST_VIOLATION;
  }

  private boolean liftDown() {
    for (int item = row.interiorCount; item < row.size; item++) {
      if (cover.contains(item)) {
        room += cover.weight(item);
        lifted[item] = reach(room) - limit;
        limit += lifted[item];
        if (!enterWhole(item)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the greatest left side within a weight; zero if not even nothing fits. */
  private int reach(double weight) {
    int low = 0;
    int high = top;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (cover.isCover(leastWeight[middle] - weight)) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    ticks += 2 * Ticks.ROUNDING;
    return low;
  }

  private boolean enterWhole(int item) {
    if (top + lifted[item] > LONGEST_TABLE) {
      return false;
    }
    enter(item, top + lifted[item]);
    return true;
  }

  /** Adds an item to the table, which from now on ends at {@code newTop}. */
  private void enter(int item, int newTop) {
    int profit = lifted[item];
    if (profit > 0) {
      for (int value = newTop; value > 0; value--) {
        double with = leastWeight[Math.max(0, value - profit)] + cover.weight(item);
        if (value > top || with < leastWeight[value]) {
          leastWeight[value] = with;
        }
      }
      top = newTop;
      ticks += 2L * newTop;
    }
  }
}
