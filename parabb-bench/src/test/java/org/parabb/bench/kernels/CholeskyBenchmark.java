package org.parabb.bench.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.parabb.lp.cholesky.Ordering;
import org.parabb.lp.cholesky.SparseCholesky;
import org.parabb.lp.cholesky.Supernodes;
import org.parabb.model.core.WorkCounter;

/**
 * Orders, factorises and solves a shifted Laplacian on a cubic grid, whose factor fills heavily.
 */
public class CholeskyBenchmark extends Kernel {
  private static final int SIDE = 20;

  private final WorkCounter work = new WorkCounter();
  private final int[][] graph =
      IntStream.range(0, SIDE * SIDE * SIDE)
          .mapToObj(CholeskyBenchmark::neighbours)
          .toArray(int[][]::new);
  private final Supernodes supernodes = analyse(new Ticks());
  private final SparseCholesky cholesky = new SparseCholesky(supernodes, work);
  private final Laplacian matrix = new Laplacian();
  private final double[] vector = new double[graph.length];

  @Setup
  public void factorizeOnce() {
    cholesky.factorize(matrix);
  }

  @Benchmark
  public Supernodes analyse(Ticks ticks) {
    ticks.tick -= work.ticks();
    Supernodes result = Ordering.byMinimumDegree(graph, work).analyse();
    ticks.tick += work.ticks();
    return result;
  }

  @Benchmark
  public void factorize(Ticks ticks) {
    ticks.tick -= work.ticks();
    cholesky.factorize(matrix);
    ticks.tick += work.ticks();
  }

  @Benchmark
  public void solve(Ticks ticks) {
    ticks.tick -= work.ticks();
    Arrays.fill(vector, 1);
    cholesky.solve(vector);
    ticks.tick += work.ticks();
  }

  private static int[] neighbours(int node) {
    IntStream.Builder found = IntStream.builder();
    for (int stride = 1; stride < SIDE * SIDE * SIDE; stride *= SIDE) {
      int coordinate = node / stride % SIDE;
      if (coordinate > 0) {
        found.add(node - stride);
      }
      if (coordinate < SIDE - 1) {
        found.add(node + stride);
      }
    }
    return found.build().toArray();
  }

  private final class Laplacian implements SparseCholesky.Matrix {
    @Override
    public void addColumn(int column, int[] slots, double[] target, WorkCounter work) {
      int[] adjacent = graph[supernodes.order()[column]];
      target[slots[column]] += adjacent.length + 1;
      for (int neighbour : adjacent) {
        int row = supernodes.positions()[neighbour];
        if (row > column) {
          target[slots[row]] -= 1;
        }
      }
    }

    @Override
    public boolean isNegative(int column) {
      return false;
    }
  }
}
