package org.parabb.bench.kernels;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Propagates the rows of a packing problem along a dive, and takes it all back. */
public class PropagationBenchmark extends Kernel {
  private final Problem problem = Generated.packing(2000, 4000, 6, 200);
  private final WorkCounter work = new WorkCounter();
  private final Domain domain = new Domain(problem, work);
  private final int[] order = IntStream.range(0, problem.columnCount()).toArray();

  @Setup
  public void propagateRoot() {
    new RowPropagator(domain, HalfRows.ofRows(problem));
    if (!domain.propagate()) {
      throw new IllegalStateException("the root is infeasible");
    }
    domain.commit();
    new RandomStream(0).shuffle(order, order.length);
  }

  /** Packs every column that still fits, which ends with all of them fixed. */
  @Benchmark
  public void dive(Ticks ticks) {
    ticks.tick -= work.ticks();
    for (int column : order) {
      if (!domain.isFixed(column)) {
        domain.decide(Sides.lower(column), 1);
        domain.propagate();
      }
    }
    domain.backtrack(0);
    domain.clearChangedColumns();
    ticks.tick += work.ticks();
  }
}
