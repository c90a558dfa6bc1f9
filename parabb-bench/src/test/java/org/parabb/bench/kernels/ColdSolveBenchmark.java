package org.parabb.bench.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/** Builds a sparse LP and solves it from the logical basis. */
public class ColdSolveBenchmark extends Kernel {
  private final Problem problem = Generated.packing(1000, 3000, 4, 100);
  private final Scaling scaling = Scaling.of(problem, new WorkCounter());

  @Benchmark
  public void solve(Ticks ticks, Pivots pivots) {
    WorkCounter work = new WorkCounter();
    Simplex simplex = new Simplex(problem, scaling, work, 0);
    solveToOptimality(simplex);
    ticks.tick += work.ticks();
    pivots.pivot += simplex.iterations();
  }

  /** Fails a benchmark that would otherwise time a solve that went wrong. */
  static void solveToOptimality(Simplex simplex) {
    LpStatus status = simplex.solve();
    if (status != LpStatus.OPTIMAL) {
      throw new IllegalStateException("the LP ended " + status);
    }
  }
}
