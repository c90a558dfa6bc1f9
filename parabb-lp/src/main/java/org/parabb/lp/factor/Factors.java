package org.parabb.lp.factor;

import java.util.Arrays;
import org.parabb.model.core.EntryList;

/**
 * The factors of P B Q = L U by columns, as elimination writes them.
 *
 * <p>The k-th pivot occupies <em>slot</em> k. Both factors are indexed by slot, so L is unit lower
 * triangular and U upper triangular as stored, and the order of a solve is the order of the
 * indices. Diagonals are kept apart. Updates append further slots to U.
 */
final class Factors {
  /** The slot of a row or position that has no pivot yet, and the position of a retired slot. */
  static final int NONE = -1;

  final EntryList lower = new EntryList();
  final EntryList upper = new EntryList();
  int[] lowerStart = new int[1];
  int[] upperStart = new int[1];
  double[] inversePivot = new double[0];
  int[] slotOfRow = new int[0];
  int[] rowOfSlot = new int[0];
  int[] slotOfPosition = new int[0];
  int[] positionOfSlot = new int[0];
  int slotCount;

  /** Empties the factors and makes room for {@code slotCapacity} slots. */
  void reset(int rowCount, int slotCapacity) {
    if (slotCapacity > inversePivot.length) {
      int capacity = slotCapacity + slotCapacity / 4;
      lowerStart = new int[capacity + 1];
      upperStart = new int[capacity + 1];
      inversePivot = new double[capacity];
      slotOfRow = new int[capacity];
      rowOfSlot = new int[capacity];
      slotOfPosition = new int[capacity];
      positionOfSlot = new int[capacity];
    }
    Arrays.fill(slotOfRow, 0, rowCount, NONE);
    Arrays.fill(slotOfPosition, 0, rowCount, NONE);
    lower.clear();
    upper.clear();
    slotCount = 0;
  }

  /**
   * Closes the next slot, whose columns are the entries added since the last pivot: those of U by
   * slot, those of L by row until {@link #finish()}.
   */
  void addPivot(int row, int position, double pivot) {
    int slot = slotCount++;
    slotOfRow[row] = slot;
    rowOfSlot[slot] = row;
    slotOfPosition[position] = slot;
    positionOfSlot[slot] = position;
    inversePivot[slot] = 1 / pivot;
    lowerStart[slot + 1] = lower.size();
    upperStart[slot + 1] = upper.size();
  }

  /** Renames the rows in L to slots, once each row has one. */
  void finish() {
    int[] indices = lower.indices();
    for (int entry = 0; entry < lower.size(); entry++) {
      indices[entry] = slotOfRow[indices[entry]];
    }
  }
}
