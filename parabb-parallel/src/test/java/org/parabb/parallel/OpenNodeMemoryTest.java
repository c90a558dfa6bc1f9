package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

class OpenNodeMemoryTest {
  private static final int FIRST = 5_000;
  private static final int SECOND = 25_000;

  /**
   * Returns a model of the size and kind of MIPLIB's pk1, 45 rows by 86 columns, but much harder.
   */
  private static Model minimaxSplit() {
    RandomStream random = new RandomStream(1);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 55);
    Variable worst = builder.addContinuous("worst", 0, Double.POSITIVE_INFINITY);
    for (int row = 0; row < 15; row++) {
      int[] weights = IntStream.generate(() -> random.nextInt(1000)).limit(take.length).toArray();
      Variable[] miss = builder.addContinuous("miss", 2, 0, Double.POSITIVE_INFINITY);
      builder.addConstraint(
          Expression.weightedSum(weights, take)
              .plus(miss[0])
              .minus(miss[1])
              .equalTo(IntStream.of(weights).sum() / 2));
      builder.addConstraint(miss[0].atMost(worst));
      builder.addConstraint(miss[1].atMost(worst));
    }
    return builder.minimize(worst).build();
  }

  /** The serial collector leaves some garbage in place, except in every fourth collection. */
  private static long liveBytes() {
    return LongStream.generate(OpenNodeMemoryTest::collect).limit(4).min().orElseThrow();
  }

  /** Returns what a collection leaves. The heap's use would also count the threads' new buffers. */
  private static long collect() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  @Test
  void aMillionOpenNodesFitIn300Megabytes() {
    // Pools and sub-MIPs would drown the nodes' memory in theirs, which does not grow with the
    // tree.
    Options options = SparseModels.treeAlone(Options.defaults().with(Option.WORKERS, 1));
    Solver solver =
        new Solver(options.with(Option.DISABLE, options.get(Option.DISABLE) + ",conflicts"));
    List<long[]> samples = new ArrayList<>();
    solver.solve(
        minimaxSplit(),
        new SolveListener() {
          @Override
          public void onProgress(Progress progress) {
            if (samples.size() < 2
                && progress.openNodes() >= (samples.isEmpty() ? FIRST : SECOND)) {
              samples.add(new long[] {progress.openNodes(), liveBytes()});
            }
            if (samples.size() == 2) {
              solver.cancel();
            }
          }
        });
    long bytesPerNode =
        (samples.get(1)[1] - samples.get(0)[1]) / (samples.get(1)[0] - samples.get(0)[0]);
    assertTrue(bytesPerNode > 0 && bytesPerNode < 260, bytesPerNode + " bytes for each open node");
  }
}
