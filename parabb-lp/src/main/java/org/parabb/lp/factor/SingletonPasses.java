package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Peels the triangular parts off a basis: logical columns, column singletons, then row singletons.
 * These pivots need no arithmetic and cause no fill, and they are most of a typical basis. A row
 * singleton shortens no other column, so one pass of each kind finds them all. Linear time.
 */
final class SingletonPasses {
  private final Factors factors;
  private final IntArrayList structural = new IntArrayList();
  private int[] columnCount = new int[0];
  private int[] rowCount = new int[0];
  private int[] rowStart = new int[1];
  private int[] rowPositions = new int[0];
  private int[] stack = new int[0];

  SingletonPasses(Factors factors) {
    this.factors = factors;
  }

  /** Pivots on all singletons and returns the positions that remain: the kernel's columns. */
  IntArrayList run(BasisColumns basis) {
    pivotOnLogicals(basis);
    indexRows(basis);
    pivotOnColumnSingletons(basis);
    pivotOnRowSingletons(basis);
    int[] positions = structural.elements();
    int remaining = 0;
    for (int k = 0; k < structural.size(); k++) {
      if (factors.slotOfPosition[positions[k]] == Factors.NONE) {
        positions[remaining++] = positions[k];
      }
    }
    structural.size(remaining);
    return structural;
  }

  private void pivotOnLogicals(BasisColumns basis) {
    structural.clear();
    int[] basic = basis.basic();
    for (int position = 0; position < basis.rowCount(); position++) {
      int row = basic[position] - basis.columnCount();
      if (row >= 0) {
        factors.addPivot(row, position, 1);
      } else {
        structural.add(position);
      }
    }
  }

  /** Counts the entries of each line outside the logicals' rows and lists them by row. */
  private void indexRows(BasisColumns basis) {
    int size = basis.rowCount();
    if (size > rowCount.length) {
      int capacity = size + size / 4;
      columnCount = new int[capacity];
      rowCount = new int[capacity];
      rowStart = new int[capacity + 1];
      stack = new int[capacity];
    }
    Arrays.fill(rowCount, 0, size, 0);
    for (int k = 0; k < structural.size(); k++) {
      countColumn(basis, structural.getInt(k));
    }
    int total = 0;
    for (int row = 0; row < size; row++) {
      total += rowCount[row];
      rowStart[row] = total;
    }
    rowStart[size] = total;
    rowPositions = IntArrays.grow(rowPositions, total, 0);
    for (int k = 0; k < structural.size(); k++) {
      listColumn(basis, structural.getInt(k));
    }
  }

  private void countColumn(BasisColumns basis, int position) {
    int[] rows = basis.rows();
    int[] slotOfRow = factors.slotOfRow;
    int variable = basis.basic()[position];
    int end = basis.starts()[variable + 1];
    int count = 0;
    for (int entry = basis.starts()[variable]; entry < end; entry++) {
      int isOpen = slotOfRow[rows[entry]] >>> 31;
      rowCount[rows[entry]] += isOpen;
      count += isOpen;
    }
    columnCount[position] = count;
  }

  private void listColumn(BasisColumns basis, int position) {
    int[] rows = basis.rows();
    int[] slotOfRow = factors.slotOfRow;
    int variable = basis.basic()[position];
    int end = basis.starts()[variable + 1];
    for (int entry = basis.starts()[variable]; entry < end; entry++) {
      if (slotOfRow[rows[entry]] == Factors.NONE) {
        rowPositions[--rowStart[rows[entry]]] = position;
      }
    }
  }

  private void pivotOnColumnSingletons(BasisColumns basis) {
    int pending = 0;
    for (int k = 0; k < structural.size(); k++) {
      if (columnCount[structural.getInt(k)] == 1) {
        stack[pending++] = structural.getInt(k);
      }
    }
    int[] rows = basis.rows();
    for (int next = 0; next < pending; next++) {
      int position = stack[next];
      if (columnCount[position] != 1) {
        continue;
      }
      int entry = basis.starts()[basis.basic()[position]];
      while (factors.slotOfRow[rows[entry]] != Factors.NONE) {
        entry++;
      }
      if (pivot(basis, position, entry)) {
        for (int k = rowStart[rows[entry]]; k < rowStart[rows[entry] + 1]; k++) {
          if (--columnCount[rowPositions[k]] == 1) {
            stack[pending++] = rowPositions[k];
          }
        }
      }
    }
  }

  private void pivotOnRowSingletons(BasisColumns basis) {
    int pending = 0;
    for (int row = 0; row < basis.rowCount(); row++) {
      if (rowCount[row] == 1 && factors.slotOfRow[row] == Factors.NONE) {
        stack[pending++] = row;
      }
    }
    for (int next = 0; next < pending; next++) {
      int row = stack[next];
      if (rowCount[row] != 1) {
        continue;
      }
      int k = rowStart[row];
      while (factors.slotOfPosition[rowPositions[k]] != Factors.NONE) {
        k++;
      }
      int entry = basis.starts()[basis.basic()[rowPositions[k]]];
      while (basis.rows()[entry] != row) {
        entry++;
      }
      int firstBelow = factors.lower.size();
      if (pivot(basis, rowPositions[k], entry)) {
        for (int below = firstBelow; below < factors.lower.size(); below++) {
          if (--rowCount[factors.lower.index(below)] == 1) {
            stack[pending++] = factors.lower.index(below);
          }
        }
      }
    }
  }

  /** Splits a column into its parts of U and L, unless the pivot is too small to trust. */
  private boolean pivot(BasisColumns basis, int position, int pivotEntry) {
    int[] rows = basis.rows();
    double[] values = basis.values();
    double pivot = values[pivotEntry];
    if (Math.abs(pivot) < MarkowitzKernel.SMALLEST_PIVOT) {
      return false;
    }
    int variable = basis.basic()[position];
    int end = basis.starts()[variable + 1];
    for (int entry = basis.starts()[variable]; entry < end; entry++) {
      int slot = factors.slotOfRow[rows[entry]];
      if (slot != Factors.NONE) {
        factors.upper.add(slot, values[entry]);
      } else if (entry != pivotEntry) {
        factors.lower.add(rows[entry], values[entry] / pivot);
      }
    }
    factors.addPivot(rows[pivotEntry], position, pivot);
    return true;
  }
}
