package org.parabb.bench.kernels;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.parabb.lp.factor.BasisColumns;
import org.parabb.lp.factor.IndexedVector;
import org.parabb.lp.factor.SparseLu;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Factorises the optimal basis of an LP, and solves with it for a column of A or a unit row. */
public class LuBenchmark extends Kernel {
  /** The inverse of a hypersparse basis has a few entries in each line. */
  @Param({"sparse", "hypersparse"})
  public String basis = "";

  private static final double PIVOT_THRESHOLD = 0.1;

  private final WorkCounter work = new WorkCounter();
  private final SparseLu factors = new SparseLu(work);
  private final IndexedVector vector = new IndexedVector();
  private final RandomStream random = new RandomStream(0);
  private SparseMatrix columns;
  private BasisColumns basisColumns;

  @Setup
  public void findBasis() {
    Problem problem =
        basis.equals("sparse")
            ? Generated.packing(1000, 3000, 4, 100)
            : Generated.packing(10_000, 10_000, 2, 20);
    Simplex simplex = new Simplex(problem, Scaling.of(problem, work), work, 0);
    ColdSolveBenchmark.solveToOptimality(simplex);
    int count = problem.columnCount();
    int[] basic =
        IntStream.range(0, count + problem.rowCount())
            .filter(k -> k < count ? simplex.isColumnBasic(k) : simplex.isRowBasic(k - count))
            .toArray();
    columns = problem.columns();
    basisColumns =
        new BasisColumns(
            basic.length, count, columns.starts(), columns.indices(), columns.values(), basic);
    if (!factors.factorize(basisColumns, PIVOT_THRESHOLD).isEmpty()) {
      throw new IllegalStateException("the optimal basis is singular");
    }
    vector.reserve(basic.length);
  }

  @Benchmark
  public void factorize(Ticks ticks) {
    ticks.tick -= work.ticks();
    factors.factorize(basisColumns, PIVOT_THRESHOLD);
    ticks.tick += work.ticks();
  }

  @Benchmark
  public void ftran(Ticks ticks) {
    ticks.tick -= work.ticks();
    vector.clear();
    int column = random.nextInt(columns.lineCount());
    for (int entry = columns.starts()[column]; entry < columns.starts()[column + 1]; entry++) {
      vector.add(columns.indices()[entry], columns.values()[entry]);
    }
    factors.ftran(vector);
    ticks.tick += work.ticks();
  }

  @Benchmark
  public void btran(Ticks ticks) {
    ticks.tick -= work.ticks();
    vector.clear();
    vector.add(random.nextInt(basisColumns.rowCount()), 1);
    factors.btran(vector);
    ticks.tick += work.ticks();
  }
}
