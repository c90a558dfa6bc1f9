package org.parabb.heuristics.support;

import org.parabb.heuristics.VectorView;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.view.Work;

/** Remembers, by a hash, what a heuristic last worked on, so that it does not repeat itself. */
public final class LastInput {
  private long hash;

  /** Starts with no input seen. */
  public LastInput() {}

  /** Returns a hash of a point's values. */
  public static long hash(VectorView point, Work work) {
    long hash = 1;
    for (int column = 0; column < point.size(); column++) {
      if (point.get(column) != 0) {
        hash = RandomStream.combine(hash + column, Double.doubleToLongBits(point.get(column)));
      }
    }
    work.add(2L * point.size());
    return hash;
  }

  /** Returns whether the point differs from the last, and remembers it. */
  public boolean isNew(VectorView point, Work work) {
    return isNew(point, 0, work);
  }

  /** Returns whether the point or a parameter differs from the last, and remembers both. */
  public boolean isNew(VectorView point, long parameter, Work work) {
    long previous = hash;
    hash = RandomStream.combine(hash(point, work), parameter);
    return hash != previous;
  }
}
