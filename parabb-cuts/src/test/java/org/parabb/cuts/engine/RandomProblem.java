package org.parabb.cuts.engine;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

/** A builder of dense problems, and families of them whose integer points can be listed. */
public final class RandomProblem {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Problem.Columns columns;
  private final SparseMatrix.Builder rows = new SparseMatrix.Builder();
  private final DoubleArrayList rowLower = new DoubleArrayList();
  private final DoubleArrayList rowUpper = new DoubleArrayList();

  /** Starts with no rows, and with binaries that each gain by being one. */
  public RandomProblem(int count, RandomStream random) {
    columns =
        new Problem.Columns(
            new double[count], new double[count], new double[count], new boolean[count]);
    Arrays.setAll(columns.cost(), column -> -5 - random.nextInt(10));
    Arrays.fill(columns.upper(), 1);
    Arrays.fill(columns.integer(), true);
  }

  /** Redefines a column. */
  public void column(int column, double cost, double lower, double upper, boolean integer) {
    columns.cost()[column] = cost;
    columns.lower()[column] = lower;
    columns.upper()[column] = upper;
    columns.integer()[column] = integer;
  }

  /** Adds a dense row. */
  public void row(double lower, double[] coefficients, double upper) {
    for (int column = 0; column < coefficients.length; column++) {
      rows.add(column, coefficients[column]);
    }
    rows.endLine();
    rowLower.add(lower);
    rowUpper.add(upper);
  }

  /** Adds {@code coefficients' x <= limit}, half of the time written as a lower bound. */
  public void atMost(double[] coefficients, double limit, RandomStream random) {
    if (random.nextBoolean()) {
      row(-INFINITY, coefficients, limit);
    } else {
      row(-limit, Arrays.stream(coefficients).map(value -> -value).toArray(), INFINITY);
    }
  }

  /** Returns the problem. */
  public Problem build() {
    return new Problem(
        columns,
        0,
        rows.build(columns.cost().length),
        rowLower.toDoubleArray(),
        rowUpper.toDoubleArray());
  }

  /** Returns a few knapsacks over ten binaries, with some negative and some decimal weights. */
  public static Problem knapsack(RandomStream random) {
    RandomProblem problem = new RandomProblem(10, random);
    for (int row = random.nextInt(3); row >= 0; row--) {
      double unit = random.nextInt(3) == 0 ? 0.1 : 1;
      double[] weights = new double[10];
      Arrays.setAll(weights, column -> unit * (random.nextInt(24) - 4));
      problem.atMost(weights, unit * (15 + random.nextInt(30)), random);
    }
    return problem.build();
  }

  /** Returns short packing and partitioning rows over ten binaries, some of them negated. */
  public static Problem packing(RandomStream random) {
    RandomProblem problem = new RandomProblem(10, random);
    double[] signs = new double[10];
    for (int column = 0; column < 10; column++) {
      signs[column] = random.nextInt(4) == 0 ? -1 : 1;
      problem.column(column, -signs[column] * (8 + random.nextInt(5)), 0, 1, true);
    }
    int[] order = new int[10];
    Arrays.setAll(order, column -> column);
    for (int row = 10 + random.nextInt(12); row > 0; row--) {
      random.shuffle(order, order.length);
      double[] coefficients = new double[10];
      double limit = 1;
      for (int member = random.nextInt(4) == 0 ? 2 : 1; member >= 0; member--) {
        coefficients[order[member]] = signs[order[member]];
        limit += Math.min(0, signs[order[member]]);
      }
      if (random.nextInt(15) == 0) {
        problem.row(limit, coefficients, limit);
      } else {
        problem.atMost(coefficients, limit, random);
      }
    }
    return problem.build();
  }

  /** Returns five arcs, each with a flow and a binary that opens it, between two nodes. */
  public static Problem fixedCharge(RandomStream random) {
    return arcs(random, false);
  }

  /** Returns the same with decimal demands, and a big-M in place of some capacities. */
  public static Problem bigM(RandomStream random) {
    return arcs(random, true);
  }

  private static Problem arcs(RandomStream random, boolean withBigM) {
    int arcs = 5;
    RandomProblem problem = new RandomProblem(2 * arcs, random);
    for (int arc = 0; arc < arcs; arc++) {
      double capacity = 3 + 0.5 * random.nextInt(20);
      double upper = random.nextBoolean() ? INFINITY : capacity - random.nextInt(3);
      problem.column(arc, 5 + random.nextInt(20), 0, 1, true);
      problem.column(arcs + arc, random.nextInt(5) - (withBigM ? 0 : 1), 0, upper, false);
      double[] link = new double[2 * arcs];
      link[arc] = withBigM && random.nextInt(3) == 0 ? -1e9 : -capacity;
      link[arcs + arc] = 1;
      problem.atMost(link, 0, random);
    }
    for (int node = random.nextInt(2); node >= 0; node--) {
      double[] balance = new double[2 * arcs];
      for (int arc = 0; arc < arcs; arc++) {
        balance[arcs + arc] = Math.signum(random.nextInt(6) - 1);
      }
      double demand = 2 + random.nextInt(12) + (withBigM ? 0.1 : 0);
      problem.row(demand, balance, random.nextBoolean() ? demand : INFINITY);
    }
    return problem.build();
  }

  /** Returns rows of all senses over four general integers, and up to two continuous columns. */
  public static Problem generalInteger(RandomStream random) {
    int count = 4 + Math.max(0, random.nextInt(4) - 1);
    RandomProblem problem = new RandomProblem(count, random);
    double[] solution = new double[count];
    for (int column = 0; column < count; column++) {
      int lower = random.nextInt(5) - 3;
      int range = 2 + random.nextInt(count == 4 ? 5 : 2);
      problem.column(column, random.nextInt(19) - 9, lower, lower + range, column < 4);
      solution[column] = lower + random.nextInt(range + 1);
    }
    for (int row = 2 + random.nextInt(3); row > 0; row--) {
      double unit = random.nextInt(4) == 0 ? 0.25 : 1;
      double[] coefficients = new double[count];
      double activity = 0;
      for (int column = 0; column < count; column++) {
        coefficients[column] = random.nextInt(4) == 0 ? 0 : unit * (random.nextInt(15) - 7);
        activity += coefficients[column] * solution[column];
      }
      switch (random.nextInt(8)) {
        case 0 -> problem.row(activity, coefficients, activity);
        case 1 -> problem.row(activity - random.nextInt(4), coefficients, activity + 1.5);
        default -> problem.atMost(coefficients, activity + 0.5 * random.nextInt(6), random);
      }
    }
    return problem.build();
  }
}
