package org.parabb.cuts;

import org.parabb.conflict.view.CliqueView;
import org.parabb.conflict.view.ImplicationView;
import org.parabb.conflict.view.VariableBoundView;
import org.parabb.model.view.SearchView;

/**
 * What an {@link IndexedSeparator} sees of an optimal LP solution, and how it answers.
 *
 * <p>The LP's rows are the problem's, with the same indices, and then the cuts that it holds now. A
 * cut is used in the whole tree, so it may rest on the rows, the <em>global</em> bounds, the
 * cliques, the implications and the variable bounds, but not on the local bounds.
 */
public interface SeparationView extends SearchView {
  /** Returns the number of the LP's rows, cuts included. */
  int rowCount();

  /** Returns the number of a row's entries. */
  int rowLength(int row);

  /** Returns the column of a row's entry; each row counts its entries from zero. */
  int rowColumn(int row, int entry);

  /** Returns the coefficient of a row's entry. */
  double rowCoefficient(int row, int entry);

  /** Returns a row's lower bound. A cut has none. */
  double rowLower(int row);

  /** Returns a row's upper bound. */
  double rowUpper(int row);

  /** Returns a row's value in the LP solution. */
  double rowActivity(int row);

  /** Returns a row's dual value: positive on its lower bound, negative on its upper. */
  double rowDual(int row);

  /** Returns a column's cost, less its coefficients times the rows' dual values. */
  double reducedCost(int column);

  /** Returns whether a column is basic. If not, it is at a bound of the LP, or has none. */
  boolean isColumnBasic(int column);

  /** Returns whether a row's slack is basic. If not, the row is tight. */
  boolean isRowBasic(int row);

  /**
   * Returns how many rows of the simplex tableau are on offer. They are those of basic integer
   * columns more than 0.01 from an integer, with the deepest cuts to expect first: at most 200 at
   * the root and 20 in the tree.
   */
  int tableauRowCount();

  /** Returns the basic column of a tableau row. */
  int tableauColumn(int tableauRow);

  /**
   * Writes the LP's rows and their multipliers that add up to a tableau row, and returns their
   * number. In that sum its own column has the coefficient one, and the other basic ones zero.
   *
   * @throws IllegalArgumentException unless both arrays have room for {@link #rowCount()} entries
   */
  int tableauMultipliers(int tableauRow, int[] rows, double[] multipliers);

  /** Returns the cliques among the binary columns. */
  CliqueView cliques();

  /** Returns what the binary columns imply for the others. */
  ImplicationView implications();

  /** Returns the bounds that depend on a binary column. */
  VariableBoundView variableBounds();

  /** Returns the generator, which proposes its cuts to this view and charges its work. */
  CutGenerator generator();

  /**
   * Proposes the cut {@code sum of coefficients[k] * x[columns[k]] <= limit} over the arrays' first
   * {@code length} entries, which are copied.
   *
   * @return whether the LP solution violates it enough for it to be kept
   * @throws IllegalArgumentException if a column is unknown or a number is not finite; or if a
   *     violated cut names a column twice, or cuts off the best solution so far though nothing in
   *     this view does
   */
  boolean addCut(int[] columns, double[] coefficients, int length, double limit);

  /**
   * Proposes that at most one of the first {@code count} {@linkplain CliqueView literals} is true.
   * While the budget lasts, literals that share a clique with each of them are added to the cut.
   *
   * @return whether the cut is kept
   * @throws IllegalArgumentException if one is no literal, or as {@link #addCut} does
   */
  boolean addClique(int[] literals, int count);

  /** Returns the number of cuts that this call has kept so far. */
  int cutCount();

  /**
   * Returns which part of a divided call this is, from zero. All begin with the same random stream.
   */
  int part();

  /**
   * Returns the number of parts; one unless the separator {@linkplain IndexedSeparator#isDivisible
   * allows} more.
   */
  int partCount();

  /** Returns the outcome of a call that has looked for cuts: whether any was kept. */
  default Separator.Outcome outcome() {
    return cutCount() > 0 ? Separator.Outcome.FOUND : Separator.Outcome.NOTHING_FOUND;
  }
}
