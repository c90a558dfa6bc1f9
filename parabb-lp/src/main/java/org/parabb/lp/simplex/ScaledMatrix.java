package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import org.parabb.lp.factor.IndexedVector;

/**
 * The scaled constraint matrix, by rows and by columns.
 *
 * <p>A column is <em>active</em> if it could enter the basis: it is nonbasic and not fixed. Only
 * those need pricing, and deep in a tree they are few, so each row keeps its active entries first.
 * The two copies point at each other's entries, which lets a column change sides in time
 * proportional to its length.
 */
final class ScaledMatrix {
  /** An indexed entry costs about as much as this many of a vectorised loop. */
  private static final int DENSE_ADVANTAGE = 5;

  /** What starting a vectorised loop costs, in its entries. */
  private static final int DENSE_OVERHEAD = 60;

  private static final double[] NO_COPY = {};

  final int columnCount;
  int rowCount;

  int[] rowStart = new int[1];
  int[] rowActiveEnd = new int[0];

  /** The sum of the magnitudes of each row's entries. */
  double[] rowNorm = new double[0];

  int[] rowColumns = new int[0];
  double[] rowValues = new double[0];

  final int[] columnStart;
  int[] columnRows = new int[0];
  double[] columnValues = new double[0];

  /** One bit for each column. */
  final long[] active;

  int activeCount;
  int activeNonzeros;

  /** The largest magnitude of any entry so far. */
  double largestEntry;

  /** A dense copy of each row that is full enough for a vectorised loop to beat an indexed one. */
  private double[][] denseRows = new double[0][];

  private int[] rowEntryOf = new int[0];
  private int[] columnEntryOf = new int[0];

  ScaledMatrix(int columnCount) {
    this.columnCount = columnCount;
    columnStart = new int[columnCount + 1];
    active = new long[(columnCount + 63) >> 6];
  }

  int nonzeroCount() {
    return rowStart[rowCount];
  }

  void reserve(int rows, int nonzeros) {
    rowStart = IntArrays.grow(rowStart, rows + 1);
    rowActiveEnd = IntArrays.grow(rowActiveEnd, rows);
    rowNorm = DoubleArrays.grow(rowNorm, rows);
    denseRows = ObjectArrays.grow(denseRows, rows);
    rowColumns = IntArrays.grow(rowColumns, nonzeros);
    rowValues = DoubleArrays.grow(rowValues, nonzeros);
  }

  /** Appends a range of entries as a row, scaling them. The columns are stale until reindexed. */
  void addRow(
      int[] columns, double[] values, int from, int to, double factor, double[] columnFactor) {
    int front = nonzeroCount();
    int back = front + to - from;
    reserve(rowCount + 1, back);
    rowStart[rowCount + 1] = back;
    rowNorm[rowCount] = 0;
    for (int entry = from; entry < to; entry++) {
      int column = columns[entry];
      int target = isActive(column) ? front++ : --back;
      rowColumns[target] = column;
      rowValues[target] = values[entry] * factor * columnFactor[column];
      largestEntry = Math.max(largestEntry, Math.abs(rowValues[target]));
      rowNorm[rowCount] += Math.abs(rowValues[target]);
    }
    rowActiveEnd[rowCount] = front;
    denseRows[rowCount] = to - from > denseRowCost() ? denseCopy(rowCount) : NO_COPY;
    rowCount++;
  }

  /** Returns the cost of a loop over a dense row, in indexed entries. */
  int denseRowCost() {
    return (columnCount + DENSE_OVERHEAD) / DENSE_ADVANTAGE;
  }

  private double[] denseCopy(int row) {
    double[] copy = new double[columnCount];
    for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      copy[rowColumns[entry]] = rowValues[entry];
    }
    return copy;
  }

  /** Adds a multiple of a row that has a dense copy to a dense vector. */
  void addDenseRow(int row, double factor, double[] target) {
    double[] values = denseRows[row];
    for (int column = 0; column < values.length; column++) {
      target[column] += factor * values[column];
    }
  }

  /** Removes the marked rows, all from {@code first} on. The columns are stale until reindexed. */
  void removeRows(int first, boolean[] removed) {
    int kept = first;
    int from = rowStart[first];
    for (int row = first; row < rowCount; row++) {
      int to = rowStart[row + 1];
      if (!removed[row]) {
        int target = rowStart[kept];
        System.arraycopy(rowColumns, from, rowColumns, target, to - from);
        System.arraycopy(rowValues, from, rowValues, target, to - from);
        denseRows[kept] = denseRows[row];
        rowNorm[kept] = rowNorm[row];
        rowActiveEnd[kept] = rowActiveEnd[row] - from + target;
        rowStart[++kept] = target + to - from;
      }
      from = to;
    }
    rowCount = kept;
  }

  /** Rebuilds the columns from the rows. */
  void reindex() {
    int nonzeros = nonzeroCount();
    columnRows = IntArrays.grow(columnRows, nonzeros, 0);
    columnValues = DoubleArrays.grow(columnValues, nonzeros, 0);
    rowEntryOf = IntArrays.grow(rowEntryOf, nonzeros, 0);
    columnEntryOf = IntArrays.grow(columnEntryOf, nonzeros, 0);
    Arrays.fill(columnStart, 0);
    for (int entry = 0; entry < nonzeros; entry++) {
      columnStart[rowColumns[entry]]++;
    }
    for (int column = 0; column < columnCount; column++) {
      columnStart[column + 1] += columnStart[column];
    }
    activeNonzeros = 0;
    for (int row = rowCount - 1; row >= 0; row--) {
      indexRow(row);
    }
  }

  private void indexRow(int row) {
    for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      int target = --columnStart[rowColumns[entry]];
      columnRows[target] = row;
      columnValues[target] = rowValues[entry];
      rowEntryOf[target] = entry;
      columnEntryOf[entry] = target;
    }
    activeNonzeros += rowActiveEnd[row] - rowStart[row];
  }

  boolean isActive(int column) {
    return (active[column >> 6] & (1L << column)) != 0;
  }

  /** Moves a column to the other side of each of its rows, and returns its length. */
  int toggle(int column) {
    boolean activate = !isActive(column);
    active[column >> 6] ^= 1L << column;
    int from = columnStart[column];
    int to = columnStart[column + 1];
    for (int entry = from; entry < to; entry++) {
      int row = columnRows[entry];
      int border = activate ? rowActiveEnd[row]++ : --rowActiveEnd[row];
      int current = rowEntryOf[entry];
      int displaced = columnEntryOf[border];
      rowColumns[current] = rowColumns[border];
      rowValues[current] = rowValues[border];
      columnEntryOf[current] = displaced;
      rowEntryOf[displaced] = current;
      rowColumns[border] = column;
      rowValues[border] = columnValues[entry];
      columnEntryOf[border] = entry;
      rowEntryOf[entry] = border;
    }
    activeCount += activate ? 1 : -1;
    activeNonzeros += activate ? to - from : from - to;
    return to - from;
  }

  /** Adds a multiple of a variable's column to a vector, and returns the column's length. */
  int addColumn(int variable, double factor, IndexedVector target) {
    if (variable >= columnCount) {
      target.add(variable - columnCount, factor);
      return 1;
    }
    int from = columnStart[variable];
    int to = columnStart[variable + 1];
    for (int entry = from; entry < to; entry++) {
      target.add(columnRows[entry], factor * columnValues[entry]);
    }
    return to - from;
  }

  /** Subtracts a multiple of a structural column from a dense vector; returns its length. */
  int subtractColumn(int column, double factor, double[] target) {
    int from = columnStart[column];
    int to = columnStart[column + 1];
    for (int entry = from; entry < to; entry++) {
      target[columnRows[entry]] -= factor * columnValues[entry];
    }
    return to - from;
  }

  /** Subtracts a multiple of a whole row from a dense vector, and returns the cost in entries. */
  int subtractRow(int row, double factor, double[] target) {
    int from = rowStart[row];
    int to = rowStart[row + 1];
    if (to - from > denseRowCost()) {
      addDenseRow(row, -factor, target);
      return denseRowCost();
    }
    for (int entry = from; entry < to; entry++) {
      target[rowColumns[entry]] -= factor * rowValues[entry];
    }
    return to - from;
  }

  double dotColumn(int column, double[] byRow) {
    double sum = 0;
    int to = columnStart[column + 1];
    for (int entry = columnStart[column]; entry < to; entry++) {
      sum += columnValues[entry] * byRow[columnRows[entry]];
    }
    return sum;
  }

  double dotRow(int row, double[] byColumn) {
    double sum = 0;
    for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      sum += rowValues[entry] * byColumn[rowColumns[entry]];
    }
    return sum;
  }
}
