package org.parabb.model.core;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * A growable list of (index, value) pairs. Inner loops run on its backing arrays, which stay the
 * same until the list next grows.
 */
public final class EntryList {
  private static final int INITIAL_CAPACITY = 8;

  private int[] indices = new int[INITIAL_CAPACITY];
  private double[] values = new double[INITIAL_CAPACITY];
  private int size;

  /** Creates an empty list. */
  public EntryList() {}

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns the backing array of indices. */
  public int[] indices() {
    return indices;
  }

  /** Returns the backing array of values. */
  public double[] values() {
    return values;
  }

  /** Returns the index of an entry. */
  public int index(int entry) {
    return indices[entry];
  }

  /** Returns the value of an entry. */
  public double value(int entry) {
    return values[entry];
  }

  /** Appends an entry. */
  public void add(int index, double value) {
    if (size == indices.length) {
      grow(size + 1);
    }
    indices[size] = index;
    values[size++] = value;
  }

  /** Makes room for {@code capacity} entries in all, keeping the backing arrays' content. */
  public void reserve(int capacity) {
    if (capacity > indices.length) {
      grow(capacity);
    }
  }

  /** Sets the number of entries. Those gained hold whatever the backing arrays held. */
  public void resize(int newSize) {
    reserve(newSize);
    size = newSize;
  }

  /** Removes an entry by moving the last one into its place. */
  public void swapRemove(int entry) {
    size--;
    indices[entry] = indices[size];
    values[entry] = values[size];
  }

  /** Makes this list a copy of another. */
  public void copyFrom(EntryList other) {
    resize(other.size);
    System.arraycopy(other.indices, 0, indices, 0, size);
    System.arraycopy(other.values, 0, values, 0, size);
  }

  /** Removes all entries. */
  public void clear() {
    size = 0;
  }

  private void grow(int capacity) {
    indices = IntArrays.grow(indices, capacity);
    values = DoubleArrays.ensureCapacity(values, indices.length);
  }
}
