package org.parabb.bench.kernels;

import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

/** Seeded problems for the benchmarks. */
final class Generated {
  private Generated() {}

  /**
   * Returns a packing problem over binaries. Each column has {@code length} entries in a random
   * window of {@code window} consecutive rows, and each row has room for a third of its weight.
   */
  static Problem packing(int rows, int columns, int length, int window) {
    RandomStream random = new RandomStream(1);
    SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    double[] cost = new double[columns];
    double[] capacity = new double[rows];
    int[] offsets = new int[window];
    Arrays.setAll(offsets, offset -> offset);
    for (int column = 0; column < columns; column++) {
      int first = random.nextInt(rows - window + 1);
      random.shuffle(offsets, window);
      for (int entry = 0; entry < length; entry++) {
        int weight = 1 + random.nextInt(99);
        matrix.add(first + offsets[entry], weight);
        capacity[first + offsets[entry]] += weight / 3.0;
        cost[column] -= weight * (0.5 + random.nextDouble());
      }
      matrix.endLine();
    }
    boolean[] integer = new boolean[columns];
    Arrays.fill(integer, true);
    return new Problem(
        new Problem.Columns(cost, new double[columns], filled(columns, 1), integer),
        0,
        matrix.build(rows).transpose(),
        filled(rows, Double.NEGATIVE_INFINITY),
        capacity);
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
