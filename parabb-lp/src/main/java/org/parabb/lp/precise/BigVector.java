package org.parabb.lp.precise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** A sparse vector of {@link BigFloat}s. Its operations return their work. */
final class BigVector {
  private final IntArrayList indices = new IntArrayList();
  private final List<BigFloat> values = new ArrayList<>();

  /** Appends an entry, unless it is zero. */
  void add(int index, BigFloat value) {
    if (!value.isZero()) {
      indices.add(index);
      values.add(value);
    }
  }

  int size() {
    return indices.size();
  }

  int index(int entry) {
    return indices.getInt(entry);
  }

  BigFloat value(int entry) {
    return values.get(entry);
  }

  /** Subtracts a multiple of this vector from a dense one. */
  long subtractFrom(BigFloat[] dense, BigFloat multiple) {
    if (multiple.isZero()) {
      return 2;
    }
    for (int entry = 0; entry < size(); entry++) {
      dense[index(entry)] = dense[index(entry)].minusProduct(multiple, value(entry));
    }
    return (long) BigFloat.TICKS * size();
  }

  /** Subtracts the inner product of this vector and a dense one from {@code target[index]}. */
  long subtractDot(BigFloat[] dense, BigFloat[] target, int index) {
    long ticks = 5L * (1 + size());
    for (int entry = 0; entry < size(); entry++) {
      BigFloat factor = dense[index(entry)];
      if (!factor.isZero()) {
        target[index] = target[index].minusProduct(factor, value(entry));
        ticks += BigFloat.TICKS;
      }
    }
    return ticks;
  }
}
