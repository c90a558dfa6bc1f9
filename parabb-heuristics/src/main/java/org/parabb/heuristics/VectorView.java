package org.parabb.heuristics;

/** A number for each column, which cannot be written through this view. */
public final class VectorView {
  private final double[] values;

  private VectorView(double[] values) {
    this.values = values;
  }

  /** Returns a view of an array, which is not copied. */
  public static VectorView of(double[] values) {
    return new VectorView(values);
  }

  /** Returns the number of columns. */
  public int size() {
    return values.length;
  }

  /** Returns a column's number. */
  public double get(int column) {
    return values[column];
  }

  /** Copies all numbers to the start of an array. */
  public void copyTo(double[] target) {
    System.arraycopy(values, 0, target, 0, values.length);
  }

  /** Returns a new array of all numbers. */
  public double[] toArray() {
    return values.clone();
  }
}
