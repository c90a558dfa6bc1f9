package org.parabb.tree.node;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * A min-heap of slot numbers that can remove any of them. Keys lie beside the slots in heap order
 * and a parent has four children, so that a step down reads one cache line.
 */
final class SlotHeap {
  private static final int ARITY = 4;

  private double[] keys = new double[0];
  private int[] slots = new int[0];
  private int[] placeOfSlot = new int[0];
  private int size;

  int first() {
    return slots[0];
  }

  double firstKey() {
    return keys[0];
  }

  /** Adds a slot; of equal keys, the newer tends to come first. */
  void add(int slot, double key) {
    keys = DoubleArrays.grow(keys, size + 1);
    slots = IntArrays.grow(slots, size + 1);
    placeOfSlot = IntArrays.grow(placeOfSlot, slot + 1);
    put(rise(size++, key), slot, key);
  }

  void remove(int slot) {
    int hole = placeOfSlot[slot];
    size--;
    if (hole < size) {
      double key = keys[size];
      int risen = rise(hole, key);
      put(risen == hole ? sink(hole, key) : risen, slots[size], key);
    }
  }

  void clear() {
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
