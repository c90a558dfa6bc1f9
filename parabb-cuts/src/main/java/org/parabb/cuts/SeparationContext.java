package org.parabb.cuts;

/** What a separator sees of an LP solution, and how it answers. Valid during one call. */
public interface SeparationContext {
  /** Returns the number of columns. */
  int columnCount();

  /** Returns whether a column must be integer. */
  boolean isInteger(int column);

  /** Returns a column's global lower bound. */
  double lower(int column);

  /** Returns a column's global upper bound. */
  double upper(int column);

  /** Returns a column's value in the LP solution. */
  double value(int column);

  /** Returns the depth of the node; zero at the root. */
  int depth();

  /**
   * Proposes the cut {@code sum of coefficients[k] * x[columns[k]] <= limit}, which must hold for
   * every solution within the global bounds. The arrays are copied.
   *
   * @return whether the LP solution violates it enough for it to be kept
   * @throws IllegalArgumentException if a number is not finite, or a column unknown or repeated
   */
  boolean addCut(int[] columns, double[] coefficients, double limit);

  /** Returns the next 64 bits of a seeded random stream. */
  long nextRandom();

  /** Charges work, in ticks of about a nanosecond: two or three for each nonzero read. */
  void addWork(long ticks);

  /** Returns whether the call has had its share of work and should return. */
  boolean shouldStop();
}
