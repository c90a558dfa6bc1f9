package org.parabb.cuts.rounding;

import java.util.List;
import java.util.function.Function;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.cuts.engine.SeparatorContract;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;

class AggregationSeparatorTest extends SeparatorContract {
  private static final int PERIODS = 5;

  @Override
  protected IndexedSeparator separator() {
    return new AggregationSeparator();
  }

  @Override
  protected List<Function<RandomStream, Problem>> generators() {
    return List.of(
        AggregationSeparatorTest::lotSizing,
        RandomProblem::fixedCharge,
        RandomProblem::bigM,
        RandomProblem::generalInteger);
  }

  /** The columns are the set-ups, the production and the stock of each period. */
  private static Problem lotSizing(RandomStream random) {
    RandomProblem problem = new RandomProblem(3 * PERIODS, random);
    double capacity = random.nextBoolean() ? 60 : 12 + random.nextInt(10);
    for (int period = 0; period < PERIODS; period++) {
      int production = PERIODS + period;
      int stock = 2 * PERIODS + period;
      problem.column(period, 10 + random.nextInt(40), 0, 1, true);
      problem.column(production, random.nextInt(4), 0, RandomProblem.INFINITY, false);
      problem.column(stock, 1, 0, RandomProblem.INFINITY, false);
      double[] setUp = new double[3 * PERIODS];
      setUp[period] = -capacity;
      setUp[production] = 1;
      problem.atMost(setUp, 0, random);
      double[] balance = new double[3 * PERIODS];
      balance[production] = 1;
      balance[stock] = -1;
      if (period > 0) {
        balance[stock - 1] = 1;
      }
      double demand = 1 + random.nextInt(11);
      problem.row(demand, balance, demand);
    }
    return problem.build();
  }
}
