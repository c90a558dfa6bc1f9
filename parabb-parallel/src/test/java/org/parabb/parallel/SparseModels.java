package org.parabb.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.Variable;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.replica.Toolkit;

/** Random sparse models with the patterns that presolve looks for, around a planted point. */
final class SparseModels {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final RandomStream random;
  private final List<Double> planted = new ArrayList<>();
  final ModelBuilder builder = Model.builder();
  final List<Variable> variables = new ArrayList<>();

  SparseModels(RandomStream random) {
    this.random = random;
  }

  /** Adds columns, of which continuous ones lack a bound with the given chance. */
  SparseModels withColumns(int count, double openShare) {
    for (int k = 0; k < count; k++) {
      int kind = random.nextInt(4);
      double lower = kind == 0 || random.nextInt(3) > 0 ? 0 : -random.nextInt(5);
      double upper = kind == 0 ? 1 : lower + 1 + random.nextInt(9);
      planted.add(lower + random.nextInt((int) (upper - lower) + 1));
      if (kind > 1) {
        upper = random.nextDouble() < openShare ? INFINITY : upper;
        lower = random.nextDouble() < openShare / 2 ? -INFINITY : lower;
      }
      int column = builder.addColumn("x" + variables.size(), lower, upper);
      builder.setInteger(column, kind <= 1);
      builder.setCost(column, random.nextInt(3) == 0 ? 0 : random.nextInt(11) - 5);
      variables.add(builder.variable(column));
    }
    builder.setSense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
    return this;
  }

  SparseModels withRows(int count) {
    for (int k = 0; k < count; k++) {
      builder.addConstraint(constraint(0));
    }
    return this;
  }

  Variable anyVariable() {
    return variables.get(random.nextInt(variables.size()));
  }

  /** Returns a constraint that the planted point misses by at most {@code miss}. */
  Constraint constraint(int miss) {
    Expression sum = Expression.constant(0);
    double activity = random.nextInt(2 * miss + 1) - miss;
    boolean isUnit = random.nextBoolean();
    for (int term = random.nextInt(5); term >= 0; term--) {
      Variable variable = anyVariable();
      double coefficient = (random.nextBoolean() ? 1 : -1) * (isUnit ? 1 : 1 + random.nextInt(7));
      sum = sum.plus(variable.times(coefficient));
      activity += coefficient * planted.get(variable.index());
    }
    return switch (random.nextInt(6)) {
      case 0 -> sum.equalTo(activity);
      case 1 -> sum.between(activity - random.nextInt(4), activity + random.nextInt(4));
      case 2, 3 -> sum.atMost(activity + random.nextInt(4) / 2.0);
      default -> sum.atLeast(activity - random.nextInt(4) / 2.0);
    };
  }

  /** Switches the separators and heuristics off, so that even these small models need a tree. */
  static Options treeAlone(Options options) {
    List<String> names = new ArrayList<>();
    for (Plugins<?> plugins : Toolkit.load(List.of()).plugins()) {
      IntStream.range(0, plugins.size()).mapToObj(plugins::name).forEach(names::add);
    }
    return options.with(Option.DISABLE, String.join(",", names));
  }
}
