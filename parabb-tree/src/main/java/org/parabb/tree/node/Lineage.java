package org.parabb.tree.node;

/**
 * The statistics that a node keeps of its parent, for predicting its load. They are only needed to
 * within a quarter, so each is stored as a logarithm in seven bits. With the worker that made the
 * node they take six bytes.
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

  /** So many workers are told apart, by the remainders of their ids. */
  public static final int WORKERS = 64;

  private static final int CODE_BITS = 7;
  private static final int WORKER_SHIFT = 6 * CODE_BITS;
  private static final int STEP_BITS = 2;
  private static final int MANTISSA_BITS = 52;
  private static final int LARGEST_CODE = (1 << CODE_BITS) - 1;

  /** Returns the mark of the worker that made a node. */
  public static long ofWorker(int id) {
    return (long) (id % WORKERS) << WORKER_SHIFT;
  }

  /** Returns the worker that made a node, modulo {@link #WORKERS}. */
  public static int worker(long packed) {
    return (int) (packed >>> WORKER_SHIFT);
  }

  /** Returns a count in this statistic's bits; the bits of several combine by bitwise or. */
  public long pack(long count) {
    // A double's exponent and leading mantissa bits are a piecewise linear logarithm.
    long bits = Double.doubleToLongBits(1.0 + Math.max(0, count)) - Double.doubleToLongBits(1.0);
    return Math.min(LARGEST_CODE, bits >>> (MANTISSA_BITS - STEP_BITS)) << shift();
  }

  /** Returns log2(1 + count), at most a third too low, for counts below 2^32. */
  public double log2(long packed) {
    return ((packed >>> shift()) & LARGEST_CODE) / (double) (1 << STEP_BITS);
  }

  @SuppressWarnings("EnumOrdinal") // The order is part of the codec's format.
  private int shift() {
    return CODE_BITS * ordinal();
  }
}
