package org.parabb.tree.node;

/**
 * The statistics that a node keeps of its parent, for predicting its load. They are only needed to
 * within a few percent, so each is stored as a logarithm in one byte, and all fit in a long.
 */
public enum Lineage {
  /** The simplex iterations of the parent's LP. */
  ITERATIONS,
  /** All work on the parent. */
  TICKS,
  /** The fractional columns in its solution. */
  FRACTIONAL,
  /** The bounds that were fixed or tightened in it. */
  FIXED,
  /** The cuts in its LP. */
  CUTS,
  /** The nodes that its worker had begun before it. */
  SEARCH_INDEX;

  private static final int STEP_BITS = 3;
  private static final int MANTISSA_BITS = 52;
  private static final int LARGEST_CODE = 255;

  /** Returns a count in this statistic's byte; the bytes of several combine by bitwise or. */
  public long pack(long count) {
    // A double's exponent and leading mantissa bits are a piecewise linear logarithm.
    long bits = Double.doubleToLongBits(1.0 + Math.max(0, count)) - Double.doubleToLongBits(1.0);
    return Math.min(LARGEST_CODE, bits >>> (MANTISSA_BITS - STEP_BITS)) << shift();
  }

  /** Returns log2(1 + count), at most a quarter too low, for counts below 2^32. */
  public double log2(long packed) {
    return ((packed >>> shift()) & LARGEST_CODE) / (double) (1 << STEP_BITS);
  }

  @SuppressWarnings("EnumOrdinal") // The order is part of the codec's format.
  private int shift() {
    return Byte.SIZE * ordinal();
  }
}
