package org.parabb.lp.interior;

/** An iterate of the primal-dual method on a {@link StandardForm}, or a direction from one. */
final class Iterate {
  /** The variables, x. */
  final double[] values;

  /** The distance t to each side; it equals {@code sign x - bound} only once that is feasible. */
  final double[] distances;

  /** The duals of the rows, y. */
  final double[] rowDuals;

  /** The duals of the sides, z. */
  final double[] sideDuals;

  Iterate(StandardForm form) {
    values = new double[form.variableCount()];
    distances = new double[form.sideCount()];
    rowDuals = new double[form.rowCount()];
    sideDuals = new double[form.sideCount()];
  }

  void copyFrom(Iterate other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    System.arraycopy(other.distances, 0, distances, 0, distances.length);
    System.arraycopy(other.rowDuals, 0, rowDuals, 0, rowDuals.length);
    System.arraycopy(other.sideDuals, 0, sideDuals, 0, sideDuals.length);
  }

  void move(Iterate direction, double primalStep, double dualStep) {
    Vectors.addMultiple(values, primalStep, direction.values);
    Vectors.addMultiple(distances, primalStep, direction.distances);
    Vectors.addMultiple(rowDuals, dualStep, direction.rowDuals);
    Vectors.addMultiple(sideDuals, dualStep, direction.sideDuals);
  }

  /** Returns mu, the mean of the products {@code t z}. */
  double meanProduct() {
    return Vectors.dot(distances, sideDuals) / Math.max(1, distances.length);
  }

  /** Returns a side's product {@code t z} after a move. */
  double productAfter(int side, Iterate direction, double primalStep, double dualStep) {
    return (distances[side] + primalStep * direction.distances[side])
        * (sideDuals[side] + dualStep * direction.sideDuals[side]);
  }
}
