package org.parabb.lp.cholesky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.lp.Seeds;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Divider;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Holds the order, the symbolic phase and the factors to dense arithmetic. */
class SparseCholeskyTest {
  @Test
  void quasiDefiniteSystemsAreSolved() {
    Seeds.forEach(
        60,
        random -> {
          double[][] matrix = quasiDefinite(random);
          double[] solution = IntStream.range(0, matrix.length).asDoubleStream().toArray();
          assertArrayEquals(solution, solve(matrix, multiply(matrix, solution)), 1e-9);
        });
  }

  @Test
  void aConsistentSingularSystemIsSolved() {
    double[][] matrix = {{2, 1, 3, 0}, {1, 1, 2, 0}, {3, 2, 5, 0}, {0, 0, 0, 0}};
    double[] rhs = multiply(matrix, new double[] {1, -2, 4, 7});
    assertArrayEquals(rhs, multiply(matrix, solve(matrix, rhs)), 1e-9);
  }

  @Test
  void columnLengthsAreThoseOfEliminationOnTheGraph() {
    Seeds.forEach(
        60,
        random -> {
          double[][] matrix = quasiDefinite(random);
          int[] order = IntStream.range(0, matrix.length).toArray();
          random.shuffle(order, order.length);
          EliminationTree tree = new EliminationTree(graph(matrix), order, new WorkCounter());
          assertArrayEquals(eliminate(matrix, tree.order), tree.columnLength);
          assertEquals(entries(matrix, order), entries(matrix, tree.order));
        });
  }

  @Test
  void aTreeIsOrderedWithNoFill() {
    Seeds.forEach(
        20,
        random -> {
          double[][] matrix = new double[100][100];
          for (int node = 1; node < matrix.length; node++) {
            join(matrix, node, random.nextInt(node), 1);
          }
          assertEquals(2 * matrix.length - 1, entries(matrix, order(graph(matrix))));
        });
  }

  @Test
  void aGridFillsHalfAsMuchAsItsBand() {
    int side = 30;
    double[][] matrix = new double[side * side][side * side];
    for (int line = 0; line < side; line++) {
      for (int k = 1; k < side; k++) {
        join(matrix, line * side + k, line * side + k - 1, 1);
        join(matrix, k * side + line, (k - 1) * side + line, 1);
      }
    }
    int band = entries(matrix, IntStream.range(0, matrix.length).toArray());
    assertTrue(2 * entries(matrix, order(graph(matrix))) < band);
  }

  @Test
  void aLargeFactorIsDividedAndTheOrderOfItsPartsChangesNoBit() {
    RandomStream random = new RandomStream(1);
    double[][] matrix = new double[900][900];
    for (int edge = 0; edge < 4000; edge++) {
      join(
          matrix,
          random.nextInt(matrix.length),
          random.nextInt(matrix.length),
          random.nextDouble());
    }
    for (int node = 0; node < matrix.length; node++) {
      matrix[node][node] = 1 + Arrays.stream(matrix[node]).sum();
    }
    double[] solution = IntStream.range(0, matrix.length).asDoubleStream().toArray();
    double[] rhs = multiply(matrix, solution);
    Divider backwards =
        (count, part) -> IntStream.range(0, count).forEach(index -> part.accept(count - 1 - index));
    WorkCounter work = new WorkCounter(new CancelFlag(), backwards, 1, false);

    double[] found = solve(matrix, rhs, work);

    assertArrayEquals(solve(matrix, rhs), found);
    assertArrayEquals(solution, found, 1e-7);
    assertTrue(work.span() < work.ticks());
  }

  /** Draws a diagonally dominant matrix, from nearly empty to wider than a panel and dense. */
  private static double[][] quasiDefinite(RandomStream random) {
    int size = random.nextInt(160);
    double[][] matrix = new double[size][size];
    for (int edge = random.nextInt(1 + size << random.nextInt(8)); edge > 0 && size > 0; edge--) {
      join(matrix, random.nextInt(size), random.nextInt(size), random.nextDouble() - 0.5);
    }
    for (int node = 0; node < size; node++) {
      double dominant = 1 + Arrays.stream(matrix[node]).map(Math::abs).sum();
      matrix[node][node] = random.nextInt(4) == 0 ? -dominant : dominant;
    }
    return matrix;
  }

  private static void join(double[][] matrix, int first, int second, double value) {
    matrix[first][second] = value;
    matrix[second][first] = value;
  }

  private static int[][] graph(double[][] matrix) {
    int[][] graph = new int[matrix.length][];
    Arrays.setAll(
        graph,
        node ->
            IntStream.range(0, matrix.length)
                .filter(other -> other != node && matrix[node][other] != 0)
                .toArray());
    return graph;
  }

  private static int[] order(int[][] graph) {
    MinimumDegree ordering = new MinimumDegree(graph, new int[graph.length], new WorkCounter());
    assertTrue(ordering.advance());
    int[] sorted = Arrays.stream(ordering.order()).sorted().toArray();
    assertArrayEquals(IntStream.range(0, graph.length).toArray(), sorted);
    return ordering.order();
  }

  private static int entries(double[][] matrix, int[] order) {
    return Arrays.stream(eliminate(matrix, order)).sum();
  }

  /** Returns the length of each column of L, by joining each pivot's later neighbours. */
  private static int[] eliminate(double[][] matrix, int[] order) {
    double[][] filled = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    int[] lengths = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      double[] pivot = filled[order[k]];
      int[] later = Arrays.stream(order, k + 1, order.length).filter(i -> pivot[i] != 0).toArray();
      lengths[k] = 1 + later.length;
      for (int first : later) {
        for (int second : later) {
          filled[first][second] = 1;
        }
      }
    }
    return lengths;
  }

  private static double[] multiply(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix)
        .mapToDouble(
            row -> IntStream.range(0, row.length).mapToDouble(k -> row[k] * vector[k]).sum())
        .toArray();
  }

  private static double[] solve(double[][] matrix, double[] rhs) {
    return solve(matrix, rhs, new WorkCounter());
  }

  private static double[] solve(double[][] matrix, double[] rhs, WorkCounter work) {
    Supernodes supernodes = new Supernodes(graph(matrix), order(graph(matrix)), work);
    SparseCholesky cholesky = new SparseCholesky(supernodes, work);
    assertTrue(cholesky.factorize(new Permuted(matrix, supernodes.order())));
    double[] vector = Arrays.stream(supernodes.order()).mapToDouble(node -> rhs[node]).toArray();
    cholesky.solve(vector);
    return Arrays.stream(supernodes.positions()).mapToDouble(place -> vector[place]).toArray();
  }

  private record Permuted(double[][] matrix, int[] order) implements SparseCholesky.Matrix {
    @Override
    public void addColumn(int column, int[] slots, double[] target, WorkCounter work) {
      for (int row = column; row < order.length; row++) {
        if (matrix[order[row]][order[column]] != 0) {
          target[slots[row]] += matrix[order[row]][order[column]];
        }
      }
    }

    @Override
    public boolean isNegative(int column) {
      return matrix[order[column]][order[column]] < 0;
    }
  }
}
