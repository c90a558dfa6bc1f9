package org.parabb.heuristics;

/** What a heuristic sees of a node of the search, which minimises, and how it answers. */
public interface HeuristicContext {
  /** Returns the number of columns. */
  int columnCount();

  /** Returns whether a column must be integer. */
  boolean isInteger(int column);

  /** Returns a column's lower bound at the node. */
  double lower(int column);

  /** Returns a column's upper bound at the node. */
  double upper(int column);

  /** Returns a column's value in the node's LP solution, or NaN before the root's LP is solved. */
  double relaxationValue(int column);

  /** Offers a point, and returns whether it passed the check and improved the incumbent. */
  boolean submit(double[] point);

  /** Returns the next 64 bits of the worker's seeded random stream. */
  long nextRandom();

  /** Charges work, in ticks of about a nanosecond: two or three for each nonzero read. */
  void addWork(long ticks);

  /** Returns whether the heuristic should return now, with {@code PAUSED} if it can go on. */
  boolean shouldPause();
}
