package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Precision;

/**
 * Eliminates a column whose bounds the rows imply, by one of its equations: a step of Gaussian
 * elimination, which removes a row and a column. The pivot must be large in its row or column, and
 * the fill must not outweigh the entries that go by more than a few.
 */
final class ImpliedFreeSubstitution extends Reduction {
  private static final double PIVOT_THRESHOLD = 0.01;
  private static final int LARGEST_GROWTH = 10;

  /** The Markowitz count beyond which counting the true fill is not worth the work. */
  private static final int LARGEST_MARKOWITZ_COUNT = 2000;

  /** Each pass over the columns allows this much growth, so the cheapest pivots go first. */
  private static final int[] GROWTH_BY_PASS = {0, LARGEST_GROWTH};

  private final boolean[] inPivotRow;

  ImpliedFreeSubstitution(Editor editor) {
    super(editor, "implied-free-substitution", Tier.MEDIUM, Trait.PRESERVES_DUALS);
    inPivotRow = new boolean[problem.columnCount()];
  }

  @Override
  public void run() {
    IntArrayList candidates = new IntArrayList();
    for (int column = 0; column < problem.columnCount(); column++) {
      if (matrix.columnLength(column) > 1 && permissions.mayRemove(column) && isFree(column)) {
        candidates.add(column);
      }
    }
    int[] columns = candidates.elements();
    IntArrays.mergeSort(
        columns, 0, candidates.size(), (a, b) -> matrix.columnLength(a) - matrix.columnLength(b));
    for (int allowedGrowth : GROWTH_BY_PASS) {
      for (int k = 0; k < candidates.size() && !editor.shouldStop(); k++) {
        int pivot = choosePivot(columns[k]);
        if (pivot != END
            && isFree(columns[k])
            && growth(pivot) <= allowedGrowth
            && Precision.survivesSubstitution(
                problem, pivot, problem.rowUpper(matrix.row(pivot)))) {
          editor.substitute(pivot);
        }
      }
    }
  }

  private boolean isFree(int column) {
    return activities.isLowerImplied(column) && activities.isUpperImplied(column);
  }

  /** Returns the column's entry in the shortest equation that can eliminate it. */
  private int choosePivot(int column) {
    double largest = matrix.largestInColumn(column);
    int best = END;
    int bestLength = 2 + LARGEST_MARKOWITZ_COUNT / Math.max(1, matrix.columnLength(column) - 1);
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      int row = matrix.row(entry);
      if (problem.isEquation(row)
          && matrix.rowLength(row) < bestLength
          && isStable(entry, largest)
          && Integrality.survivesSubstitution(problem, entry)) {
        best = entry;
        bestLength = matrix.rowLength(row);
      }
    }
    return best;
  }

  private boolean isStable(int pivot, double largestInColumn) {
    double largestInRow = matrix.largestInRow(matrix.row(pivot));
    double magnitude = Math.abs(matrix.value(pivot));
    double threshold = PIVOT_THRESHOLD * Math.min(largestInRow, largestInColumn);
    double floor = PIVOT_THRESHOLD * PIVOT_THRESHOLD * Math.max(largestInRow, largestInColumn);
    return magnitude >= Math.max(threshold, floor);
  }

  /**
   * Returns by how many entries the matrix would grow: at most zero if it does not, and only a
   * lower bound beyond {@link #LARGEST_GROWTH}.
   */
  private long growth(int pivot) {
    int row = matrix.row(pivot);
    int column = matrix.column(pivot);
    long growth = 1L - matrix.rowLength(row) - matrix.columnLength(column);
    long mostFill = (matrix.rowLength(row) - 1L) * (matrix.columnLength(column) - 1L);
    if (growth + mostFill <= 0) {
      return 0;
    }
    markRow(row, true);
    int entry = matrix.firstInColumn(column);
    for (; entry != END && growth <= LARGEST_GROWTH; entry = matrix.nextInColumn(entry)) {
      growth += matrix.rowLength(row) - sharedEntries(matrix.row(entry));
    }
    markRow(row, false);
    return growth;
  }

  private int sharedEntries(int row) {
    int shared = 0;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      shared += inPivotRow[matrix.column(entry)] ? 1 : 0;
    }
    return shared;
  }

  private void markRow(int row, boolean mark) {
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      inPivotRow[matrix.column(entry)] = mark;
    }
  }
}
