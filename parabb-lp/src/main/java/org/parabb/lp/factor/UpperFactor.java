package org.parabb.lp.factor;

import org.parabb.model.core.EntryList;

/**
 * Solves with U, by columns, and with its transpose, by rows; and replaces its columns.
 *
 * <p>Nothing is ever deleted. A replaced slot is <em>retired</em> by setting its inverse pivot to
 * zero, so whatever stale entries scatter into it is discarded when a solve gets there. Updates
 * therefore only append, and can be taken back in reverse order.
 */
final class UpperFactor {
  private static final int SPARE_ROW_ENTRIES = 2;

  private final Factors factors;
  private final SlotVector vector;
  private final LineFile rows = new LineFile();
  private int size;

  /** The slots before this, the logicals above all, have no column to eliminate. */
  private int firstWithColumn;

  /** The entries that solves have read, for the caller to collect. */
  long entriesRead;

  UpperFactor(Factors factors, SlotVector vector) {
    this.factors = factors;
    this.vector = vector;
  }

  /** Indexes freshly computed factors. */
  void load(int slotCapacity) {
    size = factors.slotCount;
    firstWithColumn = 0;
    while (firstWithColumn < size && factors.upperStart[firstWithColumn + 1] == 0) {
      firstWithColumn++;
    }
    rows.reset(slotCapacity);
    rows.transpose(size, factors.upperStart, factors.upper, SPARE_ROW_ENTRIES);
  }

  /** Retires a slot and gives its position a new last slot, whose column is {@code spike}. */
  void replace(int oldSlot, EntryList spike, double pivot) {
    int slot = factors.slotCount++;
    int position = factors.positionOfSlot[oldSlot];
    for (int entry = 0; entry < spike.size(); entry++) {
      if (spike.index(entry) != oldSlot) {
        factors.upper.add(spike.index(entry), spike.value(entry));
        rows.append(spike.index(entry), slot, spike.value(entry));
      }
    }
    rows.open(slot, SPARE_ROW_ENTRIES);
    factors.upperStart[slot + 1] = factors.upper.size();
    factors.inversePivot[slot] = 1 / pivot;
    factors.inversePivot[oldSlot] = 0;
    factors.positionOfSlot[slot] = position;
    factors.slotOfPosition[position] = slot;
  }

  /** Takes back the last {@link #replace}. */
  void undoReplace(int oldSlot, double oldInversePivot) {
    int slot = --factors.slotCount;
    for (int entry = factors.upperStart[slot]; entry < factors.upper.size(); entry++) {
      rows.end[factors.upper.index(entry)]--;
    }
    factors.upper.resize(factors.upperStart[slot]);
    factors.inversePivot[oldSlot] = oldInversePivot;
    factors.slotOfPosition[factors.positionOfSlot[oldSlot]] = oldSlot;
  }

  /** Ends a forward solve: moves the solution to {@code result}, indexed by position. */
  void solveDense(IndexedVector result) {
    double[] values = vector.values;
    double[] resultValues = result.values();
    int[] resultIndices = result.indices();
    double[] inversePivot = factors.inversePivot;
    int[] positionOfSlot = factors.positionOfSlot;
    int[] start = factors.upperStart;
    int count = 0;
    int read = 0;
    for (int slot = factors.slotCount - 1; slot >= firstWithColumn; slot--) {
      double value = values[slot] * inversePivot[slot];
      values[slot] = 0;
      if (Math.abs(value) > SparseLu.TINY) {
        resultIndices[count++] = positionOfSlot[slot];
        resultValues[positionOfSlot[slot]] = value;
        vector.subtract(value, factors.upper, start[slot], start[slot + 1]);
        read += start[slot + 1] - start[slot];
      }
    }
    entriesRead += read + (long) SparseLu.LINE_OVERHEAD * count;
    for (int slot = 0; slot < firstWithColumn; slot++) {
      values[slot] *= inversePivot[slot];
    }
    result.setSolved(vector.emit(firstWithColumn, positionOfSlot, result, count), size);
  }

  /** Ends a forward solve: moves the solution to {@code result}, indexed by position. */
  void solveSparse(IndexedVector result) {
    double[] values = vector.values;
    long[] marks = vector.marks;
    double[] resultValues = result.values();
    int[] resultIndices = result.indices();
    int[] start = factors.upperStart;
    int count = 0;
    int read = 0;
    for (int word = (factors.slotCount - 1) >> 6; word >= 0; word--) {
      while (marks[word] != 0) {
        int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(marks[word]);
        marks[word] ^= 1L << slot;
        double value = values[slot] * factors.inversePivot[slot];
        values[slot] = 0;
        if (Math.abs(value) > SparseLu.TINY) {
          int position = factors.positionOfSlot[slot];
          resultIndices[count++] = position;
          resultValues[position] = value;
          vector.subtractAndMark(value, factors.upper, start[slot], start[slot + 1]);
          read += start[slot + 1] - start[slot];
        }
      }
    }
    entriesRead += read + (long) SparseLu.LINE_OVERHEAD * count;
    result.setSolved(count, size);
  }

  /** Solves in place, from the first slot that can be nonzero, and lists the nonzeros. */
  void solveTransposedDense(int firstSlot, EntryList nonzeros) {
    double[] values = vector.values;
    double[] inversePivot = factors.inversePivot;
    int[] start = rows.start;
    int[] end = rows.end;
    int[] listedSlots = nonzeros.indices();
    double[] listedValues = nonzeros.values();
    int slotCount = factors.slotCount;
    int count = 0;
    int read = 0;
    for (int slot = firstSlot; slot < slotCount; slot++) {
      double value = values[slot] * inversePivot[slot];
      values[slot] = 0;
      if (Math.abs(value) > SparseLu.TINY) {
        values[slot] = value;
        listedSlots[count] = slot;
        listedValues[count++] = value;
        vector.subtract(value, rows.entries, start[slot], end[slot]);
        read += end[slot] - start[slot];
      }
    }
    nonzeros.resize(count);
    entriesRead += read + (long) SparseLu.LINE_OVERHEAD * count;
  }

  /** Solves in place, from the first slot that can be nonzero, and lists the nonzeros. */
  void solveTransposedSparse(int firstSlot, EntryList nonzeros) {
    double[] values = vector.values;
    long[] marks = vector.marks;
    int lastWord = (factors.slotCount - 1) >> 6;
    int read = 0;
    nonzeros.clear();
    for (int word = firstSlot >> 6; word <= lastWord; word++) {
      long bits = marks[word];
      while (bits != 0) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        double value = values[slot] * factors.inversePivot[slot];
        values[slot] = 0;
        if (Math.abs(value) > SparseLu.TINY) {
          values[slot] = value;
          nonzeros.add(slot, value);
          vector.subtractAndMark(value, rows.entries, rows.start[slot], rows.end[slot]);
          read += rows.length(slot) + SparseLu.LINE_OVERHEAD;
        }
        bits = marks[word] & (-2L << slot);
      }
    }
    entriesRead += read;
  }
}
