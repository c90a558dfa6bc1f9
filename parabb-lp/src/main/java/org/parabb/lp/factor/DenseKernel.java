package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Finishes an elimination whose active matrix has become dense, by LU with partial pivoting. Each
 * column is an array of its own, so that the update of one by another vectorises.
 */
final class DenseKernel {
  private final Factors factors;
  private final PendingColumns pending;
  private final IntArrayList rows = new IntArrayList();
  private final IntArrayList positions = new IntArrayList();
  private int[] localRow = new int[0];
  private double[][] matrix = new double[0][];

  DenseKernel(Factors factors, PendingColumns pending) {
    this.factors = factors;
    this.pending = pending;
  }

  /** Eliminates those of the kernel's columns that have no slot, and returns the work. */
  long run(int rowCount, IntArrayList kernelPositions, LineFile columns) {
    int size = load(rowCount, kernelPositions, columns);
    int firstSlot = factors.slotCount;
    long ticks = rowCount + 6L * size * size;
    int rank = 0;
    for (int column = 0; column < size; column++) {
      double[] pivotColumn = matrix[column];
      int best = largestFrom(pivotColumn, rank, size);
      if (Math.abs(pivotColumn[best]) < MarkowitzKernel.SMALLEST_PIVOT) {
        continue;
      }
      swapRows(rank, best, column, size);
      emit(column, rank, size, firstSlot);
      for (int later = column + 1; later < size; later++) {
        double factor = matrix[later][rank];
        if (Math.abs(factor) >= MarkowitzKernel.DROP_TOLERANCE) {
          subtract(matrix[later], factor, pivotColumn, rank + 1, size);
          ticks += 8 + (size - rank) / 3;
        }
      }
      rank++;
    }
    return ticks;
  }

  private int load(int rowCount, IntArrayList kernelPositions, LineFile columns) {
    localRow = IntArrays.grow(localRow, rowCount, 0);
    rows.clear();
    for (int row = 0; row < rowCount; row++) {
      if (factors.slotOfRow[row] == Factors.NONE) {
        localRow[row] = rows.size();
        rows.add(row);
      }
    }
    int size = rows.size();
    if (size > matrix.length) {
      matrix = new double[size + size / 4][size + size / 4];
    }
    positions.clear();
    for (int k = 0; k < kernelPositions.size(); k++) {
      if (factors.slotOfPosition[kernelPositions.getInt(k)] == Factors.NONE) {
        positions.add(kernelPositions.getInt(k));
      }
    }
    // Short columns first keeps what sparsity there is.
    IntArrays.mergeSort(
        positions.elements(), 0, size, (a, b) -> columns.length(a) - columns.length(b));
    for (int column = 0; column < size; column++) {
      int position = positions.getInt(column);
      Arrays.fill(matrix[column], 0, size, 0);
      for (int entry = columns.start[position]; entry < columns.end[position]; entry++) {
        matrix[column][localRow[columns.entries.index(entry)]] = columns.entries.value(entry);
      }
    }
    return size;
  }

  private static int largestFrom(double[] column, int first, int size) {
    int best = first;
    for (int row = first + 1; row < size; row++) {
      if (Math.abs(column[row]) > Math.abs(column[best])) {
        best = row;
      }
    }
    return best;
  }

  private void swapRows(int first, int second, int fromColumn, int size) {
    IntArrays.swap(rows.elements(), first, second);
    for (int column = fromColumn; column < size; column++) {
      double value = matrix[column][first];
      matrix[column][first] = matrix[column][second];
      matrix[column][second] = value;
    }
  }

  /** Writes a column to the factors, leaving its multipliers in place below the pivot. */
  private void emit(int column, int rank, int size, int firstSlot) {
    double[] values = matrix[column];
    pending.moveTo(factors.upper, positions.getInt(column));
    for (int row = 0; row < rank; row++) {
      if (Math.abs(values[row]) >= MarkowitzKernel.DROP_TOLERANCE) {
        factors.upper.add(firstSlot + row, values[row]);
      }
    }
    double inverse = 1 / values[rank];
    for (int row = rank + 1; row < size; row++) {
      values[row] *= inverse;
      if (Math.abs(values[row]) >= MarkowitzKernel.DROP_TOLERANCE) {
        factors.lower.add(rows.getInt(row), values[row]);
      }
    }
    factors.addPivot(rows.getInt(rank), positions.getInt(column), values[rank]);
  }

  private static void subtract(double[] target, double factor, double[] source, int from, int to) {
    for (int row = from; row < to; row++) {
      target[row] -= factor * source[row];
    }
  }
}
