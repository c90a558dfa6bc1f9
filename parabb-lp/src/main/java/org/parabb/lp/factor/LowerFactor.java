package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Solves with L, by columns, and with its transpose, by rows. L is not changed by updates. */
final class LowerFactor {
  private final Factors factors;
  private final SlotVector vector;
  private final LineFile rows = new LineFile();

  /** The slots whose column is not empty; there are few. */
  private long[] hasColumn = new long[0];

  private final IntArrayList slotsWithRow = new IntArrayList();
  private int size;
  private int wordCount;

  /** The entries that solves have read, for the caller to collect. */
  long entriesRead;

  LowerFactor(Factors factors, SlotVector vector) {
    this.factors = factors;
    this.vector = vector;
  }

  /** Indexes freshly computed factors. */
  void load() {
    size = factors.slotCount;
    wordCount = (size + 63) >> 6;
    rows.reset(size);
    rows.transpose(size, factors.lowerStart, factors.lower, 0);
    hasColumn = LongArrays.grow(hasColumn, wordCount, 0);
    Arrays.fill(hasColumn, 0, wordCount, 0);
    slotsWithRow.clear();
    for (int slot = 0; slot < size; slot++) {
      if (rows.length(slot) > 0) {
        slotsWithRow.add(slot);
      }
      if (factors.lowerStart[slot + 1] > factors.lowerStart[slot]) {
        hasColumn[slot >> 6] |= 1L << slot;
      }
    }
  }

  void solveDense() {
    double[] values = vector.values;
    int[] start = factors.lowerStart;
    int read = 0;
    for (int word = 0; word < wordCount; word++) {
      for (long bits = hasColumn[word]; bits != 0; bits &= bits - 1) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        double value = values[slot];
        if (Math.abs(value) > SparseLu.TINY) {
          vector.subtract(value, factors.lower, start[slot], start[slot + 1]);
          read += start[slot + 1] - start[slot] + SparseLu.LINE_OVERHEAD;
        }
      }
    }
    entriesRead += read;
  }

  void solveSparse() {
    double[] values = vector.values;
    long[] marks = vector.marks;
    int[] start = factors.lowerStart;
    int read = 0;
    for (int word = 0; word < wordCount; word++) {
      long bits = marks[word] & hasColumn[word];
      while (bits != 0) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        double value = values[slot];
        if (Math.abs(value) > SparseLu.TINY) {
          vector.subtractAndMark(value, factors.lower, start[slot], start[slot + 1]);
          read += start[slot + 1] - start[slot] + SparseLu.LINE_OVERHEAD;
        }
        bits = marks[word] & hasColumn[word] & (-2L << slot);
      }
    }
    entriesRead += read;
  }

  /** Ends a backward solve: moves the solution to {@code result}, indexed by row. */
  void solveTransposedDense(IndexedVector result) {
    double[] values = vector.values;
    int[] start = rows.start;
    int[] end = rows.end;
    int[] slots = slotsWithRow.elements();
    int read = 0;
    for (int k = slotsWithRow.size() - 1; k >= 0; k--) {
      int slot = slots[k];
      double value = values[slot];
      if (Math.abs(value) > SparseLu.TINY) {
        vector.subtract(value, rows.entries, start[slot], end[slot]);
        read += end[slot] - start[slot] + SparseLu.LINE_OVERHEAD;
      }
    }
    result.setSolved(vector.emit(size, factors.rowOfSlot, result, 0), size);
    entriesRead += read + 2L * result.count();
  }

  /** Ends a backward solve: moves the solution to {@code result}, indexed by row. */
  void solveTransposedSparse(IndexedVector result) {
    double[] values = vector.values;
    long[] marks = vector.marks;
    double[] resultValues = result.values();
    int[] resultIndices = result.indices();
    int count = 0;
    int read = 0;
    for (int word = (factors.slotCount - 1) >> 6; word >= 0; word--) {
      while (marks[word] != 0) {
        int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(marks[word]);
        marks[word] ^= 1L << slot;
        double value = values[slot];
        values[slot] = 0;
        if (Math.abs(value) > SparseLu.TINY) {
          int row = factors.rowOfSlot[slot];
          resultIndices[count++] = row;
          resultValues[row] = value;
          vector.subtractAndMark(value, rows.entries, rows.start[slot], rows.end[slot]);
          read += rows.length(slot);
        }
      }
    }
    entriesRead += read + (long) SparseLu.LINE_OVERHEAD * count;
    result.setSolved(count, size);
  }
}
