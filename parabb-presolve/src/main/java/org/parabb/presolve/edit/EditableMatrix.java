package org.parabb.presolve.edit;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.parabb.model.core.Noise;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * A sparse matrix whose entries are linked by row and by column, in no particular order, so that
 * one is added or removed in constant time. Entry numbers are never reused. A walk
 *
 * <pre>
 *   for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry))
 * </pre>
 *
 * may remove the entry that it is at, but not the next. Starting a walk charges the work for all of
 * it. Changes go through {@link WorkingProblem}.
 */
public final class EditableMatrix {
  /** The entry after a line's last, and the one that a failed search gives. */
  public static final int END = -1;

  private static final int TICKS_PER_ROW_ENTRY = 4;

  /** A column's entries are scattered in memory. */
  private static final int TICKS_PER_COLUMN_ENTRY = 8;

  private final WorkCounter work;
  private final LinkedLines rows = new LinkedLines();
  private final LinkedLines columns = new LinkedLines();
  private double[] values;

  /** The relative error of each value. */
  private float[] errors;

  private int entryCount;
  private int nonzeroCount;

  EditableMatrix(SparseMatrix byRows, Noise noise, WorkCounter work) {
    this.work = work;
    entryCount = byRows.nonzeroCount();
    nonzeroCount = entryCount;
    int capacity = entryCount + entryCount / 8 + 16;
    values = DoubleArrays.ensureCapacity(byRows.values(), capacity);
    errors = new float[values.length];
    rows.reserve(byRows.lineCount(), capacity);
    columns.reserve(byRows.width(), capacity);
    for (int row = byRows.lineCount() - 1; row >= 0; row--) {
      linkRow(byRows, row, noise.relative(row));
    }
    work.add(10L * entryCount);
  }

  private void linkRow(SparseMatrix byRows, int row, double noise) {
    for (int entry = byRows.starts()[row + 1] - 1; entry >= byRows.starts()[row]; entry--) {
      rows.link(entry, row);
      columns.link(entry, byRows.indices()[entry]);
      errors[entry] = (float) (Noise.ofTyped(values[entry]) + noise);
    }
  }

  /** Returns the number of entries. */
  public int nonzeroCount() {
    return nonzeroCount;
  }

  /** Returns the number of entries in a row. */
  public int rowLength(int row) {
    return rows.length[row];
  }

  /** Returns the number of entries in a column. */
  public int columnLength(int column) {
    return columns.length[column];
  }

  /** Starts a walk along a row. */
  public int firstInRow(int row) {
    return firstInRow(row, work);
  }

  /** Likewise for one of several threads that only read, each with its own counter. */
  public int firstInRow(int row, WorkCounter payer) {
    payer.add(TICKS_PER_ROW_ENTRY * (2L + rows.length[row]));
    return rows.first[row];
  }

  /** Returns the next entry of the same row. */
  public int nextInRow(int entry) {
    return rows.next[entry];
  }

  /** Starts a walk along a column. */
  public int firstInColumn(int column) {
    return firstInColumn(column, work);
  }

  /** Likewise for one of several threads that only read, each with its own counter. */
  public int firstInColumn(int column, WorkCounter payer) {
    payer.add(TICKS_PER_COLUMN_ENTRY * (1L + columns.length[column]));
    return columns.first[column];
  }

  /** Returns the next entry of the same column. */
  public int nextInColumn(int entry) {
    return columns.next[entry];
  }

  /** Returns an entry's row. */
  public int row(int entry) {
    return rows.lineOf[entry];
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns.lineOf[entry];
  }

  /** Returns an entry's value, which is not zero. */
  public double value(int entry) {
    return values[entry];
  }

  /** Returns an entry's value with its error. */
  public Inexact inexact(int entry) {
    return new Inexact(values[entry], errors[entry] * Math.abs(values[entry]));
  }

  /** Returns an entry's error over its magnitude. */
  public double relativeError(int entry) {
    return errors[entry];
  }

  /** Returns the largest magnitude in a row, or zero if it is empty. */
  public double largestInRow(int row) {
    double largest = 0;
    for (int entry = firstInRow(row); entry != END; entry = nextInRow(entry)) {
      largest = Math.max(largest, Math.abs(values[entry]));
    }
    return largest;
  }

  /** Returns the largest magnitude in a column, or zero if it is empty. */
  public double largestInColumn(int column) {
    double largest = 0;
    for (int entry = firstInColumn(column); entry != END; entry = nextInColumn(entry)) {
      largest = Math.max(largest, Math.abs(values[entry]));
    }
    return largest;
  }

  /** Returns the entry at a row and column, or {@link #END}, by a walk along the shorter. */
  public int find(int row, int column) {
    int entry;
    if (rowLength(row) < columnLength(column)) {
      entry = firstInRow(row);
      while (entry != END && column(entry) != column) {
        entry = nextInRow(entry);
      }
    } else {
      entry = firstInColumn(column);
      while (entry != END && row(entry) != row) {
        entry = nextInColumn(entry);
      }
    }
    return entry;
  }

  void addRow(int row) {
    rows.reserve(row + 1, entryCount);
  }

  int insert(int row, int column, Inexact value) {
    int entry = entryCount++;
    if (entry == values.length) {
      values = DoubleArrays.grow(values, entryCount);
      errors = Arrays.copyOf(errors, values.length);
      rows.reserve(0, values.length);
      columns.reserve(0, values.length);
    }
    set(entry, value);
    rows.link(entry, row);
    columns.link(entry, column);
    nonzeroCount++;
    return entry;
  }

  void set(int entry, Inexact value) {
    values[entry] = value.value();
    errors[entry] = (float) (value.error() / Math.abs(value.value()));
  }

  void remove(int entry) {
    rows.unlink(entry);
    columns.unlink(entry);
    nonzeroCount--;
  }
}
