package org.parabb.model.core;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.view.MatrixView;

/**
 * An immutable compressed sparse matrix: a sequence of <em>lines</em>, which are its columns or its
 * rows. Line {@code k} holds the entries {@code starts()[k]} to {@code starts()[k + 1] - 1}.
 *
 * <p>No entry is zero and no index occurs twice in a line. The arrays are handed out uncopied for
 * the sake of inner loops and must not be written.
 */
public final class SparseMatrix implements MatrixView {
  private final int width;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;

  /** Takes over the arrays of a matrix whose indices are below {@code width}. */
  public SparseMatrix(int width, int[] starts, int[] indices, double[] values) {
    this.width = width;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  @Override
  public int lineCount() {
    return starts.length - 1;
  }

  /** Returns the other dimension, which bounds the indices. */
  public int width() {
    return width;
  }

  @Override
  public int nonzeroCount() {
    return starts[starts.length - 1];
  }

  @Override
  public int length(int line) {
    return starts[line + 1] - starts[line];
  }

  @Override
  public int start(int line) {
    return starts[line];
  }

  @Override
  public int end(int line) {
    return starts[line + 1];
  }

  @Override
  public int index(int entry) {
    return indices[entry];
  }

  @Override
  public double value(int entry) {
    return values[entry];
  }

  /** Returns where each line starts, and last where the final one ends. */
  public int[] starts() {
    return starts;
  }

  /** Returns the index of each entry within its line. */
  public int[] indices() {
    return indices;
  }

  /** Returns the value of each entry. */
  public double[] values() {
    return values;
  }

  @Override
  public double dot(int line, double[] vector) {
    double sum = 0;
    for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
      sum += values[entry] * vector[indices[entry]];
    }
    return sum;
  }

  /** Returns the same matrix stored the other way, with ascending indices in each line. */
  public SparseMatrix transpose() {
    int nonzeros = nonzeroCount();
    int[] newStarts = new int[width + 1];
    for (int entry = 0; entry < nonzeros; entry++) {
      newStarts[indices[entry] + 1]++;
    }
    for (int line = 0; line < width; line++) {
      newStarts[line + 1] += newStarts[line];
    }
    int[] next = Arrays.copyOf(newStarts, width);
    int[] newIndices = new int[nonzeros];
    double[] newValues = new double[nonzeros];
    for (int line = 0; line < lineCount(); line++) {
      for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
        int target = next[indices[entry]]++;
        newIndices[target] = line;
        newValues[target] = values[entry];
      }
    }
    return new SparseMatrix(lineCount(), newStarts, newIndices, newValues);
  }

  /** Collects a matrix line by line. */
  public static final class Builder {
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList indices = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    /** Starts with no lines. */
    public Builder() {}

    /** Appends an entry to the open line, unless it is zero. The index must be new to the line. */
    public void add(int index, double value) {
      if (value != 0) {
        indices.add(index);
        values.add(value);
      }
    }

    /** Closes the open line and opens the next. */
    public void endLine() {
      starts.add(indices.size());
    }

    /** Returns the number of closed lines. */
    public int lineCount() {
      return starts.size() - 1;
    }

    /** Returns the closed lines as a matrix whose indices are below {@code width}. */
    public SparseMatrix build(int width) {
      return new SparseMatrix(
          width, starts.toIntArray(), indices.toIntArray(), values.toDoubleArray());
    }
  }
}
