package org.parabb.parallel.contract;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;

/**
 * Small models of several families, on which presolve does some of the work and the tree the rest.
 */
final class ContractModels {
  private ContractModels() {}

  static List<Model> all() {
    return List.of(
        knapsacks(new Random(1)),
        cover(new Random(2)),
        facilities(new Random(3)),
        equations(new Random(4)));
  }

  private static double[] draw(Random random, int count, int least, int most) {
    return DoubleStream.generate(() -> least + random.nextInt(most - least + 1))
        .limit(count)
        .toArray();
  }

  private static Model knapsacks(Random random) {
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 30);
    for (int row = 0; row < 4; row++) {
      builder.addConstraint(
          Expression.weightedSum(draw(random, take.length, 10, 90), take).atMost(600));
    }
    builder.addConstraint(take[0].equalTo(take[1]));
    return builder
        .maximize(Expression.weightedSum(draw(random, take.length, 60, 90), take).plus(7))
        .build();
  }

  /** Returns a model whose tree has far more nodes than any test waits for. */
  static Model hardKnapsacks() {
    Random random = new Random(5);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 60);
    double[] profits = draw(random, take.length, 0, 100);
    for (int row = 0; row < 10; row++) {
      double[] weights = draw(random, take.length, 1, 1000);
      builder.addConstraint(
          Expression.weightedSum(weights, take).atMost(DoubleStream.of(weights).sum() / 2));
      for (int item = 0; item < take.length; item++) {
        profits[item] += weights[item];
      }
    }
    return builder.maximize(Expression.weightedSum(profits, take)).build();
  }

  private static Model cover(Random random) {
    ModelBuilder builder = Model.builder();
    Variable[] use = builder.addBinaries("use", 30);
    for (int row = 0; row < 120; row++) {
      List<Variable> members =
          Stream.generate(() -> use[random.nextInt(use.length)]).distinct().limit(3).toList();
      builder.addConstraint(Expression.sum(members).atLeast(1));
    }
    return builder.minimize(Expression.weightedSum(draw(random, use.length, 8, 12), use)).build();
  }

  private static Model facilities(Random random) {
    ModelBuilder builder = Model.builder();
    Variable[] open = builder.addBinaries("open", 8);
    Variable[][] ship = new Variable[open.length][];
    Expression cost = Expression.weightedSum(draw(random, open.length, 200, 300), open);
    for (int site = 0; site < open.length; site++) {
      ship[site] = builder.addContinuous("ship_" + site, 10, 0, Double.POSITIVE_INFINITY);
      builder.addConstraint(
          Expression.sum(ship[site]).atMost(open[site].times(30 + random.nextInt(30))));
      cost = cost.plus(Expression.weightedSum(draw(random, 10, 1, 9), ship[site]));
    }
    for (int customer = 0; customer < 10; customer++) {
      Expression received = Expression.constant(0);
      for (Variable[] fromSite : ship) {
        received = received.plus(fromSite[customer]);
      }
      builder.addConstraint(received.equalTo(5 + random.nextInt(20)));
    }
    return builder.minimize(cost).build();
  }

  private static Model equations(Random random) {
    ModelBuilder builder = Model.builder();
    Variable[] amount = builder.addIntegers("amount", 8, -2, 3);
    Variable[] excess = builder.addContinuous("excess", 3, 0, Double.POSITIVE_INFINITY);
    for (Variable over : excess) {
      builder.addConstraint(
          Expression.weightedSum(draw(random, amount.length, 1, 99), amount)
              .minus(over)
              .equalTo(200));
    }
    return builder.minimize(Expression.sum(excess)).build();
  }
}
