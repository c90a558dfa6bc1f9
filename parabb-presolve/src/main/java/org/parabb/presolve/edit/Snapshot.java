package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

/**
 * What remains of a working problem, numbered without gaps and in the same order.
 *
 * @param columns the working problem's number of each column
 * @param rows the working problem's number of each row
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record Snapshot(Problem problem, int[] columns, int[] rows) {
  /** Copies the remaining rows and columns. */
  public static Snapshot of(WorkingProblem working) {
    int[] newColumn = new int[working.columnCount()];
    IntArrayList columns = new IntArrayList(working.activeColumnCount());
    for (int column = 0; column < newColumn.length; column++) {
      if (working.isColumnActive(column)) {
        newColumn[column] = columns.size();
        columns.add(column);
      }
    }
    int[] rows = new int[working.activeRowCount()];
    double[] rowLower = new double[rows.length];
    double[] rowUpper = new double[rows.length];
    int next = 0;
    for (int row = 0; row < working.rowCount(); row++) {
      if (working.isRowActive(row)) {
        rowLower[next] = working.rowLower(row);
        rowUpper[next] = working.rowUpper(row);
        rows[next++] = row;
      }
    }
    SparseMatrix matrix = copyRows(working.matrix(), rows, newColumn, columns.size());
    Problem problem =
        new Problem(copyColumns(working, columns), working.offset(), matrix, rowLower, rowUpper);
    return new Snapshot(problem, columns.toIntArray(), rows);
  }

  private static SparseMatrix copyRows(
      EditableMatrix matrix, int[] rows, int[] newColumn, int columnCount) {
    int[] starts = new int[rows.length + 1];
    int[] indices = new int[matrix.nonzeroCount()];
    double[] values = new double[indices.length];
    int next = 0;
    for (int k = 0; k < rows.length; k++) {
      for (int entry = matrix.firstInRow(rows[k]); entry != END; entry = matrix.nextInRow(entry)) {
        indices[next] = newColumn[matrix.column(entry)];
        values[next++] = matrix.value(entry);
      }
      starts[k + 1] = next;
    }
    return new SparseMatrix(columnCount, starts, indices, values);
  }

  private static Problem.Columns copyColumns(WorkingProblem working, IntArrayList columns) {
    int count = columns.size();
    Problem.Columns copy =
        new Problem.Columns(
            new double[count], new double[count], new double[count], new boolean[count]);
    for (int k = 0; k < count; k++) {
      int column = columns.getInt(k);
      copy.cost()[k] = working.cost(column);
      copy.lower()[k] = working.lower(column);
      copy.upper()[k] = working.upper(column);
      copy.integer()[k] = working.isInteger(column);
    }
    return copy;
  }
}
