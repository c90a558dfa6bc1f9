package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.Noise;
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
  /** A side with a larger error is relaxed by it, so that only the LP need look at what is left. */
  private static final double LARGEST_NOISE = 1e-8;

  /** Copies the remaining rows and columns. */
  public static Snapshot of(WorkingProblem working) {
    return of(working, Double.POSITIVE_INFINITY);
  }

  /** Like {@link #of(WorkingProblem)}, but relaxes no side by more than a limit. */
  public static Snapshot of(WorkingProblem working, double largestRelaxation) {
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
    double[] sideNoise = new double[rows.length];
    int next = 0;
    for (int row = 0; row < working.rowCount(); row++) {
      if (working.isRowActive(row)) {
        double below = beyondTyped(working.side(row, -1));
        double above = beyondTyped(working.side(row, 1));
        rowLower[next] = working.rowLower(row) - relaxation(below, largestRelaxation);
        rowUpper[next] = working.rowUpper(row) + relaxation(above, largestRelaxation);
        sideNoise[next] =
            Math.max(below > LARGEST_NOISE ? 0 : below, above > LARGEST_NOISE ? 0 : above);
        rows[next++] = row;
      }
    }
    double[] entryNoise = new double[rows.length];
    SparseMatrix matrix = copyRows(working.matrix(), rows, newColumn, columns.size(), entryNoise);
    double[] costNoise = new double[columns.size()];
    Arrays.setAll(costNoise, k -> beyondTyped(working.inexactCost(columns.getInt(k))));
    Problem problem =
        new Problem(
                copyColumns(working, columns),
                working.objective().offset(),
                matrix,
                rowLower,
                rowUpper)
            .withNoise(new Noise(sideNoise, entryNoise, costNoise));
    return new Snapshot(problem, columns.toIntArray(), rows);
  }

  private static double relaxation(double error, double limit) {
    return error > LARGEST_NOISE ? Math.min(error, limit) : 0;
  }

  private static double beyondTyped(Inexact number) {
    return Math.max(0, number.error() - Inexact.typed(number.value()).error());
  }

  private static SparseMatrix copyRows(
      EditableMatrix matrix, int[] rows, int[] newColumn, int columnCount, double[] entryNoise) {
    int[] starts = new int[rows.length + 1];
    int[] indices = new int[matrix.nonzeroCount()];
    double[] values = new double[indices.length];
    int next = 0;
    for (int k = 0; k < rows.length; k++) {
      for (int entry = matrix.firstInRow(rows[k]); entry != END; entry = matrix.nextInRow(entry)) {
        indices[next] = newColumn[matrix.column(entry)];
        values[next++] = matrix.value(entry);
        double noise = matrix.relativeError(entry) - Noise.ofTyped(matrix.value(entry));
        entryNoise[k] = Math.max(entryNoise[k], noise);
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
