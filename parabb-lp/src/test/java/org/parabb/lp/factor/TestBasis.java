package org.parabb.lp.factor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** A basis kept as plain columns beside its factorisation, to check solves by multiplying back. */
final class TestBasis {
  private static final double THRESHOLD = 0.1;
  private static final double RESIDUAL = 1e-8;

  final BasisFactor factor;
  final int size;
  double[][] columns;

  private final RandomStream random;
  private final int entries;
  private final IndexedVector vector = new IndexedVector();
  private final IndexedVector inverseRow = new IndexedVector();

  /**
   * Draws a shuffled diagonal with about {@code entries} more in each column, and some logicals.
   */
  TestBasis(RandomStream random, int size, int entries) {
    this(new SparseLu(new WorkCounter()), random, size, entries);
  }

  TestBasis(BasisFactor factor, RandomStream random, int size, int entries) {
    this.factor = factor;
    this.random = random;
    this.size = size;
    this.entries = entries;
    vector.reserve(size);
    inverseRow.reserve(size);
    int[] rows = new int[size];
    Arrays.setAll(rows, row -> row);
    random.shuffle(rows, size);
    columns = new double[size][];
    for (int position = 0; position < size; position++) {
      boolean logical = random.nextInt(5) == 0;
      columns[position] = randomVector(logical ? 0 : entries);
      columns[position][rows[position]] = logical ? 1 : 1 + random.nextDouble();
    }
  }

  /** Factorises, puts in the logicals that the repair asks for, and returns how many they are. */
  int factorize() {
    SparseMatrix.Builder builder = new SparseMatrix.Builder();
    int[] basic = new int[size];
    for (int position = 0; position < size; position++) {
      basic[position] = variableAt(position);
      for (int row = 0; row < size; row++) {
        builder.add(row, columns[position][row]);
      }
      builder.endLine();
    }
    SparseMatrix matrix = builder.build(size);
    IntArrayList repairs =
        factor.factorize(
            new BasisColumns(size, size, matrix.starts(), matrix.indices(), matrix.values(), basic),
            THRESHOLD);
    for (int k = 0; k < repairs.size(); k += 2) {
      columns[repairs.getInt(k)] = new double[size];
      columns[repairs.getInt(k)][repairs.getInt(k + 1)] = 1;
    }
    return repairs.size() / 2;
  }

  /** Brings a random column in at its largest pivot, which must be the same by row and column. */
  void replaceColumn() {
    double[] entering = randomVector(entries + 1);
    load(entering);
    factor.ftranEntering(vector);
    int position = 0;
    for (int other = 1; other < size; other++) {
      if (Math.abs(vector.values()[other]) > Math.abs(vector.values()[position])) {
        position = other;
      }
    }
    double pivot = vector.values()[position];
    factor.btranLeaving(position, inverseRow);
    assertEquals(pivot, dot(inverseRow.values(), entering), RESIDUAL * (1 + Math.abs(pivot)));
    factor.update(position, pivot);
    columns[position] = entering;
  }

  /** Checks both solves, on a right-hand side of about {@code rhsEntries} nonzeros. */
  void assertSolves(int rhsEntries) {
    double[] rhs = randomVector(rhsEntries);
    load(rhs);
    factor.ftran(vector);
    double tolerance = RESIDUAL * (1 + largestListed());
    double[] product = new double[size];
    for (int k = 0; k < vector.count(); k++) {
      int position = vector.indices()[k];
      for (int row = 0; row < size; row++) {
        product[row] += columns[position][row] * vector.values()[position];
      }
    }
    assertArrayEquals(rhs, product, tolerance);
    load(rhs);
    factor.btran(vector);
    Arrays.setAll(product, position -> dot(columns[position], vector.values()));
    assertArrayEquals(rhs, product, RESIDUAL * (1 + largestListed()));
  }

  /** Returns the largest component of the solved vector, which must list each nonzero once. */
  private double largestListed() {
    double[] unlisted = vector.values().clone();
    double largest = 0;
    for (int k = 0; k < vector.count(); k++) {
      int index = vector.indices()[k];
      assertTrue(unlisted[index] != 0, "listed twice, or zero");
      largest = Math.max(largest, Math.abs(unlisted[index]));
      unlisted[index] = 0;
    }
    assertArrayEquals(new double[size], unlisted, Double.MIN_VALUE);
    return largest;
  }

  private int variableAt(int position) {
    double[] column = columns[position];
    for (int row = 0; row < size; row++) {
      if (column[row] == 1 && dot(column, column) == 1) {
        return size + row;
      }
    }
    return position;
  }

  private void load(double[] dense) {
    vector.clear();
    for (int index = 0; index < size; index++) {
      if (dense[index] != 0) {
        vector.add(index, dense[index]);
      }
    }
  }

  private double[] randomVector(int count) {
    double[] dense = new double[size];
    for (int k = 0; k < count; k++) {
      dense[random.nextInt(size)] = (random.nextBoolean() ? 1 : -1) * (0.2 + random.nextDouble());
    }
    return dense;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }
}
