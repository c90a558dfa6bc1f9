package org.parabb.model.view;

import org.parabb.model.numerics.RandomStream;

/**
 * What any index-based plug-in sees of a node. It is valid during one call, and reading it
 * allocates nothing. An instance of a plug-in sees one {@link #problem()} in all its calls.
 */
public interface SearchView {
  /** Returns the problem being searched. */
  ProblemView problem();

  /** Returns the number of its columns. */
  default int columnCount() {
    return problem().columnCount();
  }

  /** Returns the depth of the node; zero at the root. */
  int depth();

  /** Returns a column's lower bound in the whole tree. */
  double globalLower(int column);

  /** Returns a column's upper bound in the whole tree. */
  double globalUpper(int column);

  /** Returns a column's lower bound at the node. */
  double localLower(int column);

  /** Returns a column's upper bound at the node. */
  double localUpper(int column);

  /** Returns a column's value in the node's LP solution. */
  double value(int column);

  /** Returns a seeded random stream. */
  RandomStream random();

  /** Returns the counter to charge, and to stop on. */
  Work work();
}
