package org.parabb.heuristics.support;

import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Remembers, by a hash, what a heuristic last worked on, so that it does not repeat itself. */
public final class LastInput {
  private long hash;

  /** Starts with no input seen. */
  public LastInput() {}

  /** Returns a hash of a point's values. */
  public static long hash(double[] point, WorkCounter work) {
    long hash = 1;
    for (int column = 0; column < point.length; column++) {
      if (point[column] != 0) {
        hash = RandomStream.combine(hash + column, Double.doubleToLongBits(point[column]));
      }
    }
    work.add(2L * point.length);
    return hash;
  }

  /** Returns whether the point differs from the last, and remembers it. */
  public boolean isNew(double[] point, WorkCounter work) {
    return isNew(point, 0, work);
  }

  /** Returns whether the point or a parameter differs from the last, and remembers both. */
  public boolean isNew(double[] point, long parameter, WorkCounter work) {
    long previous = hash;
    hash = RandomStream.combine(hash(point, work), parameter);
    return hash != previous;
  }
}
