package org.parabb.tree.node;

import java.util.Arrays;

/**
 * A min-heap of slot numbers that can remove any of them. Keys lie beside the slots in heap order
 * and a parent has four children, so that a step down reads one cache line.
 */
public final class SlotHeap {
  private static final int ARITY = 4;
  private static final int GROWTH_DIVISOR = 8;
  private static final int LEAST_GROWTH = 16;

  private double[] keys = new double[0];
  private int[] slots = new int[0];
  private int[] placeOfSlot = new int[0];
  private int size;

  /** Creates an empty heap. */
  public SlotHeap() {}

  /** Returns whether it holds no slot. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the slot with the least key. */
  public int first() {
    return slots[0];
  }

  double firstKey() {
    return keys[0];
  }

  /** Adds a slot; of equal keys, the newer tends to come first. */
  public void add(int slot, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, grown(size));
      slots = Arrays.copyOf(slots, keys.length);
    }
    if (slot >= placeOfSlot.length) {
      placeOfSlot = Arrays.copyOf(placeOfSlot, grown(slot));
    }
    put(rise(size++, key), slot, key);
  }

  /** Grows by little, since a long queue fills the heap. */
  private static int grown(int length) {
    return length + length / GROWTH_DIVISOR + LEAST_GROWTH;
  }

  /** Returns a slot's place in the heap, which tends to be small if it comes early. */
  int place(int slot) {
    return placeOfSlot[slot];
  }

  /** Removes a slot that it holds. */
  public void remove(int slot) {
    int hole = placeOfSlot[slot];
    size--;
    if (hole < size) {
      double key = keys[size];
      int risen = rise(hole, key);
      put(risen == hole ? sink(hole, key) : risen, slots[size], key);
    }
  }

  /** Removes all slots. */
  public void clear() {
    size = 0;
  }

  private int rise(int from, double key) {
    int hole = from;
    while (hole > 0 && key <= keys[(hole - 1) / ARITY]) {
      int parent = (hole - 1) / ARITY;
      put(hole, slots[parent], keys[parent]);
      hole = parent;
    }
    return hole;
  }

  private int sink(int from, double key) {
    int hole = from;
    while (ARITY * hole + 1 < size) {
      int least = ARITY * hole + 1;
      int end = Math.min(size, least + ARITY);
      for (int child = least + 1; child < end; child++) {
        least = keys[child] < keys[least] ? child : least;
      }
      if (keys[least] > key) {
        break;
      }
      put(hole, slots[least], keys[least]);
      hole = least;
    }
    return hole;
  }

  private void put(int place, int slot, double key) {
    keys[place] = key;
    slots[place] = slot;
    placeOfSlot[slot] = place;
  }
}
