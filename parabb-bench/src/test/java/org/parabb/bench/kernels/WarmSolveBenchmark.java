package org.parabb.bench.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Re-solves a small dense LP after each bound change, as the nodes of a knapsack model do. */
public class WarmSolveBenchmark extends Kernel {
  private static final int ROWS = 30;
  private static final int DEPTH = 20;

  private final Problem problem = Generated.packing(ROWS, 150, ROWS, ROWS);
  private final WorkCounter work = new WorkCounter();
  private final Simplex simplex = new Simplex(problem, Scaling.of(problem, work), work, 0);
  private final RandomStream random = new RandomStream(0);
  private final int[] fixed = new int[DEPTH];
  private int depth;

  @Setup
  public void solveRoot() {
    ColdSolveBenchmark.solveToOptimality(simplex);
  }

  /** Branches down on a basic column or, at the end of a dive, returns to the root. */
  @Benchmark
  public void resolve(Ticks ticks, Pivots pivots) {
    ticks.tick -= work.ticks();
    pivots.pivot -= simplex.iterations();
    if (depth < DEPTH) {
      fixed[depth] = basicColumn();
      simplex.setBounds(fixed[depth++], 0, 0);
    } else {
      while (depth > 0) {
        simplex.setBounds(fixed[--depth], 0, 1);
      }
    }
    ColdSolveBenchmark.solveToOptimality(simplex);
    ticks.tick += work.ticks();
    pivots.pivot += simplex.iterations();
  }

  private int basicColumn() {
    int column = random.nextInt(problem.columnCount());
    while (!simplex.isColumnBasic(column)) {
      column = (column + 1) % problem.columnCount();
    }
    return column;
  }
}
