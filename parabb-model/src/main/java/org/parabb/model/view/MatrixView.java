package org.parabb.model.view;

/**
 * A sparse matrix as a sequence of <em>lines</em>, which are its rows or its columns. The entries
 * of all lines are numbered in one sequence; none is zero, and no index occurs twice in a line.
 *
 * <pre>{@code
 * for (int entry = rows.start(row); entry < rows.end(row); entry++) {
 *   activity += rows.value(entry) * point[rows.index(entry)];
 * }
 * }</pre>
 */
public interface MatrixView {
  /** Returns the number of lines. */
  int lineCount();

  /** Returns the number of entries. */
  int nonzeroCount();

  /** Returns a line's first entry. */
  int start(int line);

  /** Returns the entry after a line's last. */
  int end(int line);

  /** Returns the number of entries in a line. */
  default int length(int line) {
    return end(line) - start(line);
  }

  /** Returns an entry's column if the lines are rows, and its row if they are columns. */
  int index(int entry);

  /** Returns an entry's coefficient. */
  double value(int entry);

  /** Returns the inner product of a line and a dense vector. */
  double dot(int line, double[] vector);
}
