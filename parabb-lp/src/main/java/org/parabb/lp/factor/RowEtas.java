package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.core.EntryList;

/**
 * The row transformations of the Forrest-Tomlin updates. The t-th forms slot {@code size + t} as a
 * combination of earlier slots, and clears the slot that it replaces.
 */
final class RowEtas {
  private final SlotVector vector;
  private final EntryList entries = new EntryList();
  private final IntArrayList starts = IntArrayList.of(0);

  /** For each update, the slot that it retired and that slot's inverse pivot. */
  private final EntryList retired = new EntryList();

  private int size;

  /** The entries that solves have read, for the caller to collect. */
  long entriesRead;

  RowEtas(SlotVector vector) {
    this.vector = vector;
  }

  void reset(int newSize) {
    size = newSize;
    entries.clear();
    retired.clear();
    starts.size(1);
  }

  int count() {
    return retired.size();
  }

  /** Appends the eta {@code row / inversePivot}, where {@code row} is a row of U's inverse. */
  void append(int oldSlot, double inversePivot, EntryList row) {
    double pivot = 1 / inversePivot;
    for (int entry = 0; entry < row.size(); entry++) {
      entries.add(row.index(entry), row.value(entry) * pivot);
    }
    starts.add(entries.size());
    retired.add(oldSlot, inversePivot);
  }

  /** Takes back the last eta, and its column of {@code upper}. */
  void removeLast(UpperFactor upper) {
    int last = count() - 1;
    upper.undoReplace(retired.index(last), retired.value(last));
    retired.resize(last);
    starts.size(last + 1);
    entries.resize(starts.getInt(last));
  }

  void apply(boolean marked) {
    double[] values = vector.values;
    int[] start = starts.elements();
    int[] oldSlots = retired.indices();
    int count = count();
    for (int eta = 0; eta < count; eta++) {
      double value = vector.dot(entries, start[eta], start[eta + 1]);
      values[oldSlots[eta]] = 0;
      if (Math.abs(value) > SparseLu.TINY) {
        int slot = size + eta;
        values[slot] = value;
        if (marked) {
          vector.marks[slot >> 6] |= 1L << slot;
        }
      }
    }
    entriesRead += entries.size() + 2L * count;
  }

  void applyTransposed(boolean marked) {
    double[] values = vector.values;
    int[] start = starts.elements();
    int read = 0;
    for (int eta = count() - 1; eta >= 0; eta--) {
      double value = values[size + eta];
      values[size + eta] = 0;
      if (Math.abs(value) > SparseLu.TINY) {
        if (marked) {
          vector.subtractAndMark(-value, entries, start[eta], start[eta + 1]);
        } else {
          vector.subtract(-value, entries, start[eta], start[eta + 1]);
        }
        read += start[eta + 1] - start[eta] + SparseLu.LINE_OVERHEAD;
      }
    }
    entriesRead += read + count();
  }
}
