package org.parabb.lp.factor;

import java.util.Arrays;
import org.parabb.model.core.EntryList;

/**
 * The vector that a solve works on, indexed by slot; all zero between solves.
 *
 * <p>A hypersparse solve marks in a bit set each slot that it touches. The factors are triangular
 * in slot order, so walking the set bits visits the nonzeros in a valid order of elimination. That
 * replaces the depth-first search of Gilbert and Peierls, which reads every entry twice, by a scan
 * of one word for 64 slots. A dense solve skips the marking; both do the same arithmetic, but for
 * which negligible components they drop.
 */
final class SlotVector {
  double[] values = new double[0];
  long[] marks = new long[0];

  void reserve(int slotCount) {
    if (slotCount > values.length) {
      values = new double[slotCount + slotCount / 4];
      marks = new long[(values.length >> 6) + 1];
    }
  }

  /** Moves a vector in, component {@code i} to slot {@code slotOf[i]}, and leaves it zero. */
  void load(IndexedVector source, int[] slotOf, boolean marked) {
    int[] indices = source.indices();
    double[] sourceValues = source.values();
    for (int k = 0; k < source.count(); k++) {
      int slot = slotOf[indices[k]];
      values[slot] = sourceValues[indices[k]];
      sourceValues[indices[k]] = 0;
      if (marked) {
        marks[slot >> 6] |= 1L << slot;
      }
    }
  }

  /** Subtracts {@code factor} times a range of entries. */
  void subtract(double factor, EntryList entries, int from, int to) {
    int[] slots = entries.indices();
    double[] coefficients = entries.values();
    double[] target = values;
    for (int entry = from; entry < to; entry++) {
      target[slots[entry]] -= factor * coefficients[entry];
    }
  }

  /** Subtracts {@code factor} times a range of entries and marks their slots. */
  void subtractAndMark(double factor, EntryList entries, int from, int to) {
    int[] slots = entries.indices();
    double[] coefficients = entries.values();
    double[] target = values;
    long[] bits = marks;
    for (int entry = from; entry < to; entry++) {
      int slot = slots[entry];
      target[slot] -= factor * coefficients[entry];
      bits[slot >> 6] |= 1L << slot;
    }
  }

  /** Returns the inner product with a range of entries. */
  double dot(EntryList entries, int from, int to) {
    int[] slots = entries.indices();
    double[] coefficients = entries.values();
    double[] source = values;
    double sum = 0;
    for (int entry = from; entry < to; entry++) {
      sum += coefficients[entry] * source[slots[entry]];
    }
    return sum;
  }

  /**
   * Moves the first {@code slots} slots to a vector that lists {@code count} components already,
   * and returns how many it lists then. It has no branch on the values, which could not be
   * predicted.
   */
  int emit(int slots, int[] indexOfSlot, IndexedVector result, int count) {
    double[] source = values;
    int[] indices = result.indices();
    int listed = count;
    for (int slot = 0; slot < slots; slot++) {
      indices[listed] = slot;
      listed += (int) (Double.doubleToRawLongBits(SparseLu.TINY - Math.abs(source[slot])) >>> 63);
    }
    double[] resultValues = result.values();
    for (int k = count; k < listed; k++) {
      int slot = indices[k];
      indices[k] = indexOfSlot[slot];
      resultValues[indexOfSlot[slot]] = source[slot];
    }
    Arrays.fill(source, 0, slots, 0);
    return listed;
  }
}
