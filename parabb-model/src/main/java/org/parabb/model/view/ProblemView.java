package org.parabb.model.view;

/**
 * The problem that is being searched, with rows and columns known by index. Immutable.
 *
 * <pre>
 *   minimise    offset + cost' x
 *   subject to  rowLower &lt;= A x &lt;= rowUpper,  lower &lt;= x &lt;= upper,  some x[j] integer
 * </pre>
 *
 * <p>It is what presolve has made of the user's model, or of a part of it, so its indices are not
 * the model's. Missing bounds are IEEE infinities.
 */
public interface ProblemView {
  /** Returns the number of columns. */
  int columnCount();

  /** Returns the number of rows. */
  int rowCount();

  /** Returns the number of nonzeros in the rows. */
  int nonzeroCount();

  /** Returns the matrix with one line for each row. */
  MatrixView rows();

  /** Returns the matrix with one line for each column, in ascending order of rows. */
  MatrixView columns();

  /** Returns a column's coefficient in the objective. */
  double cost(int column);

  /** Returns the objective's constant. */
  double offset();

  /** Returns the objective at a point, constant included. */
  double objective(double[] point);

  /** Returns whether a column must be integer. */
  boolean isInteger(int column);

  /** Returns a column's lower bound before the search began. */
  double lower(int column);

  /** Returns a column's upper bound before the search began. */
  double upper(int column);

  /** Returns a row's lower bound. */
  double rowLower(int row);

  /** Returns a row's upper bound. */
  double rowUpper(int row);
}
