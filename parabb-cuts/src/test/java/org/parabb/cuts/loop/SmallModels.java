package org.parabb.cuts.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** Random models with every feature, whose solutions can be listed. */
final class SmallModels {
  private static final int INTEGERS = 5;

  private SmallModels() {}

  /** Returns a model of five small integers, and perhaps a continuous variable after them. */
  static Model draw(RandomStream random) {
    ModelBuilder builder = Model.builder();
    boolean isDisjunctive = random.nextBoolean();
    List<Variable> variables = new ArrayList<>();
    variables.add(builder.addBinary("flag"));
    for (int k = 1; k < INTEGERS; k++) {
      double lower = 0.5 * random.nextInt(7) - 2;
      double upper = lower + 1 + 0.5 * random.nextInt(5);
      variables.add(
          isDisjunctive && random.nextInt(3) == 0
              ? builder.addSemiInteger("x" + k, 2, 3.5)
              : builder.addInteger("x" + k, lower, upper));
    }
    if (random.nextBoolean()) {
      variables.add(
          isDisjunctive
              ? builder.addSemiContinuous("y", 1.5, 4)
              : builder.addContinuous("y", -1, 4));
    }
    Variable[] all = variables.toArray(new Variable[0]);
    for (int row = 2 + random.nextInt(3); row > 0; row--) {
      Expression sum = sum(all, random);
      double side = 0.5 * random.nextInt(16);
      Constraint constraint = random.nextBoolean() ? sum.atMost(side) : sum.atLeast(-side);
      if (isDisjunctive && random.nextInt(4) == 0) {
        builder.addIndicator("r" + row, all[0], random.nextBoolean(), constraint);
      } else {
        builder.addConstraint("r" + row, constraint);
      }
    }
    if (isDisjunctive && random.nextInt(3) == 0) {
      builder.addSos2("set", all[1], all[2], all[3]);
    }
    Expression objective = sum(all, random).plus(3);
    return (random.nextBoolean() ? builder.minimize(objective) : builder.maximize(objective))
        .build();
  }

  private static Expression sum(Variable[] variables, RandomStream random) {
    double[] weights = new double[variables.length];
    Arrays.setAll(weights, k -> random.nextInt(15) - 7);
    return Expression.weightedSum(weights, variables);
  }

  /** Returns all solutions at which the continuous variable is at an end of its feasible range. */
  static List<double[]> solutions(Model model) {
    List<double[]> solutions = new ArrayList<>();
    enumerate(model, new double[model.columnCount()], 0, solutions);
    return solutions;
  }

  private static void enumerate(Model model, double[] point, int column, List<double[]> solutions) {
    if (column == point.length) {
      if (SolutionChecker.isFeasible(model, point)) {
        solutions.add(point.clone());
      }
      return;
    }
    for (double value : candidates(model, point, column)) {
      point[column] = value;
      enumerate(model, point, column + 1, solutions);
    }
  }

  private static double[] candidates(Model model, double[] point, int column) {
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    if (column < INTEGERS) {
      int least = model.isSemiContinuous(column) ? 0 : (int) Math.ceil(lower);
      return IntStream.rangeClosed(least, (int) Math.floor(upper)).asDoubleStream().toArray();
    }
    DoubleStream.Builder ends = DoubleStream.builder().add(0).add(lower).add(upper);
    for (int row = 0; row < model.rowCount(); row++) {
      int[] columns = model.rowColumns(row);
      double[] weights = model.rowCoefficients(row);
      double rest =
          Double.isFinite(model.rowUpper(row)) ? model.rowUpper(row) : model.rowLower(row);
      double own = 0;
      for (int k = 0; k < columns.length; k++) {
        own += columns[k] == column ? weights[k] : 0;
        rest -= columns[k] == column ? 0 : weights[k] * point[columns[k]];
      }
      if (own != 0) {
        ends.add(rest / own);
      }
    }
    return ends.build().toArray();
  }

  /** Returns a multiple knapsack problem, which takes many rounds. */
  static Model knapsacks() {
    RandomStream random = new RandomStream(1);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 40);
    double[] weights = new double[take.length];
    for (int row = 0; row < 5; row++) {
      Arrays.setAll(weights, k -> random.nextInt(3) == 0 ? 10 + random.nextInt(90) : 0);
      builder.addConstraint(Expression.weightedSum(weights, take).atMost(250));
    }
    Arrays.setAll(weights, k -> 50 + random.nextInt(50));
    return builder.maximize(Expression.weightedSum(weights, take)).build();
  }
}
