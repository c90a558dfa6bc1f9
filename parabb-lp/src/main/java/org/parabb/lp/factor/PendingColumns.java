package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.model.core.EntryList;

/**
 * The entries of U in kernel columns that have no pivot yet. Elimination produces U by rows while
 * {@link Factors} stores it by columns, so each column's entries wait here in a linked list.
 */
final class PendingColumns {
  private static final int END = -1;

  private final EntryList entries = new EntryList();
  private final IntArrayList next = new IntArrayList();
  private int[] head = new int[0];

  void reset(int positionCount) {
    head = IntArrays.grow(head, positionCount, 0);
    entries.clear();
    next.clear();
  }

  void open(int position) {
    head[position] = END;
  }

  void add(int position, int slot, double value) {
    next.add(head[position]);
    head[position] = entries.size();
    entries.add(slot, value);
  }

  /** Appends a column's entries to U. */
  void moveTo(EntryList upper, int position) {
    int[] links = next.elements();
    for (int entry = head[position]; entry != END; entry = links[entry]) {
      upper.add(entries.index(entry), entries.value(entry));
    }
  }
}
