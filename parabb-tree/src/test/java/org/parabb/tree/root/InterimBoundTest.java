package org.parabb.tree.root;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.engine.CutProgress;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.Replicas;
import org.parabb.tree.replica.Replica;

class InterimBoundTest {
  private static final int SIZE = 400;

  private static Problem cover() {
    RandomStream random = new RandomStream(1);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", SIZE);
    for (int row = 0; row < SIZE; row++) {
      builder.addRow("r" + row, 1, Double.POSITIVE_INFINITY);
      for (int column = random.nextInt(40); column < SIZE; column += 1 + random.nextInt(80)) {
        builder.addCoefficient(row, column, 1);
      }
    }
    builder.minimize(
        Expression.weightedSum(
            IntStream.range(0, SIZE).mapToDouble(column -> 5 + random.nextInt(5)).toArray(), take));
    return Problems.minimising(builder.build());
  }

  @Test
  void aPausedLpGivesABoundThatRisesTowardsItsOptimum() {
    Replica replica = Replicas.of(cover());
    RootLp lp = new RootLp(replica, RootStart.of(List.of()), new CutProgress(0));
    double interim = Double.NEGATIVE_INFINITY;
    while (lp.state() == RootLp.State.SOLVING) {
      assertTrue(lp.bound() >= interim);
      interim = lp.bound();
      replica.work().grant(100_000);
      lp.advance();
    }
    double optimum = lp.solution().bound();
    assertTrue(interim <= optimum && interim > 0.9 * optimum, interim + " against " + optimum);
  }
}
