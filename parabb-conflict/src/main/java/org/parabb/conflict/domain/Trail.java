package org.parabb.conflict.domain;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The bound changes that lead from the global domain to the current one, in order, each with its
 * cause. The changes of one side are chained, so its bound at any earlier moment can be looked up.
 */
public final class Trail {
  /** The position of a bound that is global, and so is not on the trail. */
  public static final int GLOBAL = -1;

  /** The cause of a branching decision. Other causes name a propagator. */
  public static final int DECISION = -1;

  /**
   * The cause of a change whose reason was not recorded. One that breaks symmetry does not follow
   * from the earlier changes at all, so they cannot stand in for it in a conflict.
   */
  public static final int UNEXPLAINED = -2;

  private final int[] latest;
  private int[] sides = new int[0];
  private int[] previous = new int[0];
  private int[] levelStarts = new int[0];
  private int[] causes = new int[0];
  private int[] reasons = new int[0];
  private double[] oldBounds = new double[0];
  private double[] newBounds = new double[0];
  private int size;

  Trail(int sideCount) {
    latest = new int[sideCount];
    Arrays.fill(latest, GLOBAL);
  }

  /** Returns the number of changes. */
  public int size() {
    return size;
  }

  /** Returns the side that changed at a position. */
  public int side(int position) {
    return sides[position];
  }

  /** Returns the bound before the change at a position. */
  public double oldBound(int position) {
    return oldBounds[position];
  }

  /** Returns the bound after the change at a position. */
  public double newBound(int position) {
    return newBounds[position];
  }

  /** Returns {@link #DECISION}, {@link #UNEXPLAINED} or the number of a propagator. */
  public int cause(int position) {
    return causes[position];
  }

  /** Returns what the propagator noted to explain a change by, such as a row. */
  public int reason(int position) {
    return reasons[position];
  }

  /** Returns the position of the same side's change before this one, or {@link #GLOBAL}. */
  public int previous(int position) {
    return previous[position];
  }

  /** Returns the position of a side's last change, or {@link #GLOBAL}. */
  public int latest(int side) {
    return latest[side];
  }

  /** Returns the position of a side's last change before {@code end}, or {@link #GLOBAL}. */
  int latestBefore(int side, int end) {
    int position = latest[side];
    while (position >= end) {
      position = previous[position];
    }
    return position;
  }

  /**
   * Returns the first change that met a bound, among the one at a position and those of its side
   * before it, or {@link #GLOBAL} if the bound holds globally.
   */
  public int earliestMeeting(int from, double bound) {
    int position = from;
    while (position != GLOBAL && oldBound(position) >= bound) {
      position = previous[position];
    }
    return position;
  }

  /** Returns the position of the last decision up to a position, or zero if there is none. */
  public int levelStart(int position) {
    return levelStarts[position];
  }

  void push(int side, double oldBound, double newBound, int cause, int reason) {
    if (size == sides.length) {
      grow();
    }
    sides[size] = side;
    previous[size] = latest[side];
    levelStarts[size] = cause == DECISION || size == 0 ? size : levelStarts[size - 1];
    causes[size] = cause;
    reasons[size] = reason;
    oldBounds[size] = oldBound;
    newBounds[size] = newBound;
    latest[side] = size++;
  }

  /** Removes the last change and returns its position, whose data stay readable until a push. */
  int pop() {
    size--;
    latest[sides[size]] = previous[size];
    return size;
  }

  private void grow() {
    sides = IntArrays.grow(sides, size + 64);
    previous = IntArrays.ensureCapacity(previous, sides.length);
    levelStarts = IntArrays.ensureCapacity(levelStarts, sides.length);
    causes = IntArrays.ensureCapacity(causes, sides.length);
    reasons = IntArrays.ensureCapacity(reasons, sides.length);
    oldBounds = DoubleArrays.ensureCapacity(oldBounds, sides.length);
    newBounds = DoubleArrays.ensureCapacity(newBounds, sides.length);
  }
}
