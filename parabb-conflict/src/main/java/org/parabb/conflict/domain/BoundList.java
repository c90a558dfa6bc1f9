package org.parabb.conflict.domain;

import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.numerics.RandomStream;

/** An immutable list of bounds, each a lower bound on one of the {@link Sides}. */
public final class BoundList {
  /** The list with no bounds. */
  public static final BoundList EMPTY = new BoundList(new int[0], new double[0]);

  private final int[] sides;
  private final double[] bounds;

  private BoundList(int[] sides, double[] bounds) {
    this.sides = sides;
    this.bounds = bounds;
  }

  /** Copies a list of (side, bound) entries. */
  public static BoundList of(EntryList entries) {
    int size = entries.size();
    return size == 0
        ? EMPTY
        : new BoundList(
            Arrays.copyOf(entries.indices(), size), Arrays.copyOf(entries.values(), size));
  }

  /** Returns the number of bounds. */
  public int size() {
    return sides.length;
  }

  /** Returns the side of one bound. */
  public int side(int index) {
    return sides[index];
  }

  /** Returns the value of one bound. */
  public double bound(int index) {
    return bounds[index];
  }

  /** Returns a hash of the bounds that does not depend on their order. */
  public long signature() {
    long signature = 0;
    for (int k = 0; k < sides.length; k++) {
      signature += RandomStream.combine(sides[k], Double.doubleToLongBits(bounds[k] + 0.0));
    }
    return signature;
  }
}
