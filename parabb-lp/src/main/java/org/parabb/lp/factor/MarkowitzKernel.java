package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Gaussian elimination of the part of a basis that is not triangular.
 *
 * <p>Each step takes a pivot {@code a[i][j]} of small Markowitz count {@code (r[i] - 1)(c[j] - 1)},
 * a bound on its fill, among those with {@code |a[i][j]| >= threshold * max |a[.][j]|}. As in Suhl
 * and Suhl, the shortest rows and columns are searched first and the search ends after a few
 * candidates. The active matrix is held by columns, with its pattern also by rows. Once it is
 * dense, {@link DenseKernel} finishes. Columns with no usable pivot are left without a slot.
 */
final class MarkowitzKernel {
  /** A pivot below this, in a scaled matrix, shows that the basis is singular. */
  static final double SMALLEST_PIVOT = 1e-11;

  /** Entries that cancel to below this are dropped. */
  static final double DROP_TOLERANCE = 1e-14;

  private static final int CANDIDATE_LINES = 4;
  private static final int SPARE_ENTRIES = 4;

  /** From this density on, indexing costs more than the zeros that it avoids. */
  private static final double DENSE_FROM = 0.35;

  private static final double UNKNOWN = -1;

  private final Factors factors;
  private final LineFile columns = new LineFile();
  private final LineFile rows = new LineFile();
  private final CountBuckets columnBuckets = new CountBuckets();
  private final CountBuckets rowBuckets = new CountBuckets();
  private final PendingColumns pending = new PendingColumns();
  private final DenseKernel denseKernel;
  private double[] columnMax = new double[0];
  private double[] multiplier = new double[0];
  private int[] visit = new int[0];
  private int visitStamp;
  private long activeNonzeros;
  private long ticks;

  private int pivotRow;
  private int pivotColumn;
  private long pivotCount;

  MarkowitzKernel(Factors factors) {
    this.factors = factors;
    denseKernel = new DenseKernel(factors, pending);
  }

  /** Eliminates the given positions and returns the work that it took. */
  long run(BasisColumns basis, IntArrayList positions, double threshold) {
    ticks = 0;
    load(basis, positions);
    for (int size = positions.size(); size > 0; size--) {
      boolean hasSingleton =
          columnBuckets.first(1) != CountBuckets.END || rowBuckets.first(1) != CountBuckets.END;
      if (!hasSingleton && activeNonzeros >= DENSE_FROM * size * size) {
        return ticks + denseKernel.run(basis.rowCount(), positions, columns);
      }
      if (!findPivot(size, threshold)) {
        break;
      }
      eliminate();
    }
    return ticks;
  }

  private void load(BasisColumns basis, IntArrayList positions) {
    int size = basis.rowCount();
    if (size > visit.length) {
      columnMax = new double[size + size / 4];
      multiplier = new double[columnMax.length];
      visit = new int[columnMax.length];
    }
    columns.reset(size);
    rows.reset(size);
    pending.reset(size);
    columnBuckets.reset(size, positions.size());
    rowBuckets.reset(size, positions.size());
    Arrays.fill(visit, 0, size, 0);
    activeNonzeros = 0;
    for (int k = 0; k < positions.size(); k++) {
      loadColumn(basis, positions.getInt(k));
    }
    for (int row = 0; row < size; row++) {
      if (factors.slotOfRow[row] == Factors.NONE) {
        rows.open(row, visit[row] + SPARE_ENTRIES);
        rowBuckets.add(row, visit[row]);
        visit[row] = 0;
      }
    }
    visitStamp = 0;
    for (int k = 0; k < positions.size(); k++) {
      int column = positions.getInt(k);
      for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
        rows.append(columns.entries.index(entry), column, 0);
      }
    }
    ticks += 10 * activeNonzeros + 2L * size;
  }

  /** Loads one column, counting the entries of each row in {@code visit}. */
  private void loadColumn(BasisColumns basis, int position) {
    int first = basis.starts()[basis.basic()[position]];
    int end = basis.starts()[basis.basic()[position] + 1];
    columns.open(position, end - first + SPARE_ENTRIES);
    pending.open(position);
    for (int entry = first; entry < end; entry++) {
      int row = basis.rows()[entry];
      int slot = factors.slotOfRow[row];
      if (slot == Factors.NONE) {
        columns.append(position, row, basis.values()[entry]);
        visit[row]++;
      } else {
        pending.add(position, slot, basis.values()[entry]);
      }
    }
    columnMax[position] = UNKNOWN;
    columnBuckets.add(position, columns.length(position));
    activeNonzeros += columns.length(position);
  }

  private boolean findPivot(int size, double threshold) {
    pivotCount = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= size; count++) {
      long unbeatable = (count - 1L) * (count - 1L);
      int column = columnBuckets.first(count);
      for (; column != CountBuckets.END; column = columnBuckets.next(column)) {
        searchColumn(column, threshold);
        if (isSearchOver(++searched, unbeatable)) {
          return true;
        }
      }
      for (int row = rowBuckets.first(count); row != CountBuckets.END; row = rowBuckets.next(row)) {
        searchRow(row, threshold);
        if (isSearchOver(++searched, unbeatable + count - 1)) {
          return true;
        }
      }
    }
    return pivotCount != Long.MAX_VALUE;
  }

  private boolean isSearchOver(int searched, long unbeatable) {
    return pivotCount <= unbeatable
        || (searched >= CANDIDATE_LINES && pivotCount != Long.MAX_VALUE);
  }

  private void searchColumn(int column, double threshold) {
    double smallest = smallestPivot(column, threshold);
    long others = columns.length(column) - 1L;
    int[] indices = columns.entries.indices();
    double[] values = columns.entries.values();
    for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
      long count = others * (rows.length(indices[entry]) - 1);
      if (count < pivotCount && Math.abs(values[entry]) >= smallest) {
        pivotCount = count;
        pivotRow = indices[entry];
        pivotColumn = column;
      }
    }
    ticks += 10 + 4 * others;
  }

  private void searchRow(int row, double threshold) {
    long others = rows.length(row) - 1L;
    int[] indices = rows.entries.indices();
    for (int entry = rows.start[row]; entry < rows.end[row]; entry++) {
      int column = indices[entry];
      long count = others * (columns.length(column) - 1);
      if (count < pivotCount) {
        double value = columns.entries.value(columns.find(column, row));
        if (Math.abs(value) >= smallestPivot(column, threshold)) {
          pivotCount = count;
          pivotRow = row;
          pivotColumn = column;
        }
      }
    }
    ticks += 10 + 10 * others;
  }

  private double smallestPivot(int column, double threshold) {
    if (columnMax[column] == UNKNOWN) {
      double[] values = columns.entries.values();
      double largest = 0;
      for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
        double magnitude = Math.abs(values[entry]);
        largest = magnitude > largest ? magnitude : largest;
      }
      columnMax[column] = largest;
    }
    double relative = threshold * columnMax[column];
    return relative > SMALLEST_PIVOT ? relative : SMALLEST_PIVOT;
  }

  private void eliminate() {
    int firstBelow = factors.lower.size();
    double pivot = takePivotColumn();
    int slot = factors.slotCount;
    pending.moveTo(factors.upper, pivotColumn);
    factors.addPivot(pivotRow, pivotColumn, pivot);
    activeNonzeros -= rows.length(pivotRow);
    for (int entry = rows.start[pivotRow]; entry < rows.end[pivotRow]; entry++) {
      int column = rows.entries.index(entry);
      int inPivotRow = columns.find(column, pivotRow);
      double value = columns.entries.value(inPivotRow);
      columns.remove(column, inPivotRow);
      pending.add(column, slot, value);
      subtractPivotColumn(column, value, firstBelow);
      columnMax[column] = UNKNOWN;
      columnBuckets.remove(column);
      columnBuckets.add(column, columns.length(column));
    }
    for (int below = firstBelow; below < factors.lower.size(); below++) {
      int row = factors.lower.index(below);
      multiplier[row] = 0;
      rowBuckets.add(row, rows.length(row));
    }
  }

  /** Moves the pivot column from the active matrix into L and {@code multiplier}. */
  private double takePivotColumn() {
    double pivot = columns.entries.value(columns.find(pivotColumn, pivotRow));
    columnBuckets.remove(pivotColumn);
    for (int entry = columns.start[pivotColumn]; entry < columns.end[pivotColumn]; entry++) {
      int row = columns.entries.index(entry);
      rowBuckets.remove(row);
      rows.remove(row, rows.find(row, pivotColumn));
      if (row != pivotRow) {
        multiplier[row] = columns.entries.value(entry) / pivot;
        factors.lower.add(row, multiplier[row]);
      }
      ticks += 20 + rows.length(row) / 2;
    }
    activeNonzeros -= columns.length(pivotColumn);
    return pivot;
  }

  /** Subtracts {@code factor} times the last column of L, which starts at {@code firstBelow}. */
  private void subtractPivotColumn(int column, double factor, int firstBelow) {
    int missing = factors.lower.size() - firstBelow;
    ticks += 25 + 3L * (columns.length(column) + missing);
    if (missing == 0) {
      return;
    }
    int stamp = ++visitStamp;
    int[] indices = columns.entries.indices();
    double[] values = columns.entries.values();
    for (int entry = columns.end[column] - 1; entry >= columns.start[column]; entry--) {
      int row = indices[entry];
      if (multiplier[row] != 0) {
        visit[row] = stamp;
        missing--;
        values[entry] -= factor * multiplier[row];
        if (Math.abs(values[entry]) < DROP_TOLERANCE) {
          columns.remove(column, entry);
          rows.remove(row, rows.find(row, column));
          activeNonzeros--;
        }
      }
    }
    if (missing > 0) {
      addFill(column, factor, firstBelow, missing);
    }
  }

  private void addFill(int column, double factor, int firstBelow, int missing) {
    columns.reserve(column, missing);
    for (int below = firstBelow; below < factors.lower.size(); below++) {
      int row = factors.lower.index(below);
      double fill = -factor * multiplier[row];
      if (visit[row] != visitStamp && Math.abs(fill) >= DROP_TOLERANCE) {
        columns.append(column, row, fill);
        rows.append(row, column, 0);
        activeNonzeros++;
      }
    }
    ticks += 8L * missing;
  }
}
