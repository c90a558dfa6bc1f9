package org.parabb.cuts;

/**
 * Row multipliers in, cuts out. With a variable r[i] for the value of each LP row, any multipliers
 * m give the equation {@code sum of m[i] (A[i] x - r[i]) = 0}, the <em>aggregate</em>. One of its
 * two directions is relaxed to a mixed knapsack on the global and the variable bounds. The most
 * efficacious of that knapsack's roundings and lifted covers is translated back to the columns,
 * made numerically safe, and proposed.
 *
 * <p>The cuts are valid whatever the multipliers; a poor choice only finds none. Each method that
 * separates returns whether a cut was kept. A {@code sign} is one or minus one. A row that the LP
 * lacks, a multiplier that is not finite or another sign is an {@link IllegalArgumentException},
 * and a step with no aggregate or path begun is an {@link IllegalStateException}.
 */
public interface CutGenerator {
  /**
   * Separates a combination of the LP's rows, such as a tableau row; negated, if it gives no cut as
   * it is. This ends any aggregate that was begun.
   */
  boolean separate(int[] rows, double[] multipliers, int count);

  /**
   * Separates one row, by flow covers too: its upper bound for the sign one, its lower for minus
   * one. This ends any aggregate that was begun.
   */
  boolean separateRow(int row, int sign);

  /** Begins an empty aggregate. */
  void startAggregate();

  /** Adds a multiple of a row to the aggregate. */
  void addRow(int row, double multiplier);

  /** Returns the number of the aggregate's entries. One that cancels stays, with a zero. */
  int aggregateSize();

  /** Returns an entry's variable: a column, or the number of columns plus a row. */
  int aggregateVariable(int entry);

  /** Returns any variable's coefficient in the aggregate. */
  double aggregateCoefficient(int variable);

  /** Separates {@code sign * aggregate <= 0}, by flow covers too. */
  boolean separateAggregate(int sign);

  /**
   * Separates it without the outflows, the continuous terms of positive sign, however near to their
   * capacities they are.
   */
  boolean separateInflows(int sign);

  /** Begins a path, an aggregate whose stages are kept for mixing. */
  void startPath();

  /** Keeps the path so far for {@link #mixPath()} and, if asked, separates both its directions. */
  boolean takeStage(boolean separate);

  /** Proposes the cuts that mix the stages of the path, such as those of lot sizing. */
  boolean mixPath();

  /**
   * Returns how far a continuous column is from its nearest bound, simple or variable. Rounding
   * loses that much of it. Zero for a column that is rounded as an integer.
   */
  double boundDistance(int column);
}
