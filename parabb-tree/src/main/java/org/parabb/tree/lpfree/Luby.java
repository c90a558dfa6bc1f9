package org.parabb.tree.lpfree;

/**
 * Restarts after runs of failures in the ratios 1, 1, 2, 1, 1, 2, 4, 1, ... (Luby, Sinclair and
 * Zuckerman, 1993).
 */
final class Luby {
  /** The failures of the shortest run. */
  static final int UNIT = 50;

  private Luby() {}

  /** Returns the failures of a run, from the first. */
  static long runLength(long index) {
    long power = Long.highestOneBit(index);
    return index == 2 * power - 1 ? UNIT * power : runLength(index - power + 1);
  }
}
