package org.parabb.conflict.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * How much each side has had to do with recent conflicts. Old credit fades, which is done by giving
 * ever more for new conflicts.
 */
public final class ConflictActivity {
  /** Credit halves in about 35 conflicts. */
  private static final double GROWTH = 1.02;

  private static final double LARGEST_CREDIT = 1e50;

  private final double[] scores;
  private final IntArrayList latest = new IntArrayList();
  private boolean isLatestComplete;
  private double total;
  private double credit = 1;

  /** Starts with no conflicts. */
  public ConflictActivity(int columnCount) {
    scores = new double[2 * columnCount];
  }

  /** Returns a side's score as a multiple of the mean, or zero before the first conflict. */
  public double relative(int side) {
    return total == 0 ? 0 : scores[side] * scores.length / total;
  }

  /** Returns the sides that had a part in the latest conflict, in a list that is reused. */
  public IntArrayList latest() {
    return latest;
  }

  void bump(int side) {
    if (isLatestComplete) {
      latest.clear();
      isLatestComplete = false;
    }
    latest.add(side);
    scores[side] += credit;
    total += credit;
  }

  void decay() {
    isLatestComplete = true;
    credit *= GROWTH;
    if (credit > LARGEST_CREDIT) {
      for (int side = 0; side < scores.length; side++) {
        // Scores that have faded away would end as denormal numbers, which are slow.
        scores[side] = scores[side] < 1 ? 0 : scores[side] / credit;
      }
      total /= credit;
      credit = 1;
    }
  }
}
