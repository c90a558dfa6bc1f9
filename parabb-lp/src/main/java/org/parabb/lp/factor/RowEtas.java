package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.parabb.model.core.EntryList;

/**
 * The row transformations of the Forrest-Tomlin updates. The t-th forms slot {@code size + t} as a
 * combination of earlier slots, and clears the slot that it replaces.
 *
 * <p>Stored by rows, every eta is read in a forward solve, however sparse. So the entries are also
 * linked by the slot that they read, and a very sparse solve follows those links from its nonzeros.
 */
final class RowEtas {
  private static final int END = -1;

  /** What following a link costs, in entries of an inner product. */
  private static final int LINK_COST = 3;

  /** The links pay for a result up to this density, and from this many etas on. */
  private static final double LINK_DENSITY = 0.05;

  private static final int FEWEST_ETAS_TO_LINK = 50;

  private final SlotVector vector;
  private final EntryList entries = new EntryList();
  private final IntArrayList starts = IntArrayList.of(0);

  /** For each update, the slot that it retired and that slot's inverse pivot. */
  private final EntryList retired = new EntryList();

  // The links cover the first `linkedEtas` etas; `isRead` has a bit for each slot with a list.
  private final IntArrayList etaOfEntry = new IntArrayList();
  private final IntArrayList earlierInSlot = new IntArrayList();
  private int[] lastInSlot = new int[0];
  private long[] isRead = new long[0];
  private int linkedEtas;

  private int size;

  /** The entries that solves have read, for the caller to collect. */
  long entriesRead;

  RowEtas(SlotVector vector) {
    this.vector = vector;
  }

  void reset(int newSize, int slotCapacity) {
    size = newSize;
    lastInSlot = IntArrays.grow(lastInSlot, slotCapacity, 0);
    isRead = LongArrays.grow(isRead, (slotCapacity >> 6) + 1, 0);
    Arrays.fill(isRead, 0);
    etaOfEntry.clear();
    earlierInSlot.clear();
    linkedEtas = 0;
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
    unlinkFrom(last);
    entries.resize(starts.getInt(last));
  }

  /** Applies the etas to a marked vector, in a solve whose result has about this density. */
  void applySparse(double density) {
    if (density < LINK_DENSITY && count() >= FEWEST_ETAS_TO_LINK) {
      applyByLinks();
    } else {
      applyByRows(true);
    }
  }

  private void applyByLinks() {
    linkNewEtas();
    double[] values = vector.values;
    long[] marks = vector.marks;
    int lastWord = (size + count() - 1) >> 6;
    for (int word = 0; word <= lastWord; word++) {
      long bits = marks[word] & isRead[word];
      while (bits != 0) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (Math.abs(values[slot]) > SparseLu.TINY) {
          spread(slot);
        }
        bits = marks[word] & isRead[word] & (-2L << slot);
      }
    }
  }

  /** Adds a slot's terms to the slots that the etas form; the last may be the one to retire it. */
  private void spread(int slot) {
    double[] values = vector.values;
    int[] etas = etaOfEntry.elements();
    int[] earlier = earlierInSlot.elements();
    double value = values[slot];
    int links = 0;
    for (int entry = lastInSlot[slot]; entry != END; entry = earlier[entry]) {
      int target = size + etas[entry];
      values[target] += entries.value(entry) * value;
      vector.marks[target >> 6] |= 1L << target;
      links++;
    }
    if (retired.index(etas[lastInSlot[slot]]) == slot) {
      values[slot] = 0;
    }
    entriesRead += (long) LINK_COST * links + SparseLu.LINE_OVERHEAD;
  }

  private void linkNewEtas() {
    entriesRead += (long) LINK_COST * (entries.size() - etaOfEntry.size());
    for (; linkedEtas < count(); linkedEtas++) {
      for (int entry = etaOfEntry.size(); entry < starts.getInt(linkedEtas + 1); entry++) {
        int slot = entries.index(entry);
        etaOfEntry.add(linkedEtas);
        earlierInSlot.add((isRead[slot >> 6] & (1L << slot)) == 0 ? END : lastInSlot[slot]);
        lastInSlot[slot] = entry;
        isRead[slot >> 6] |= 1L << slot;
      }
    }
  }

  private void unlinkFrom(int eta) {
    linkedEtas = Math.min(linkedEtas, eta);
    while (etaOfEntry.size() > starts.getInt(eta)) {
      etaOfEntry.popInt();
      int slot = entries.index(etaOfEntry.size());
      lastInSlot[slot] = earlierInSlot.popInt();
      if (lastInSlot[slot] == END) {
        isRead[slot >> 6] ^= 1L << slot;
      }
    }
  }

  void applyByRows(boolean marked) {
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
