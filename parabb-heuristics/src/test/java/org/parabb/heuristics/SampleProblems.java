package org.parabb.heuristics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

/** Small random problems of a few classic kinds. */
public final class SampleProblems {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SparseMatrix.Builder matrix = new SparseMatrix.Builder();
  private final DoubleArrayList rowLower = new DoubleArrayList();
  private final DoubleArrayList rowUpper = new DoubleArrayList();
  private final RandomStream random;
  private final double[] cost;
  private final double[] upper;
  private final boolean[] integer;

  private SampleProblems(int columns, int seed) {
    random = new RandomStream(seed);
    cost = new double[columns];
    upper = new double[columns];
    integer = new boolean[columns];
    Arrays.setAll(cost, column -> 10 + random.nextInt(20));
    Arrays.fill(upper, 1);
    Arrays.fill(integer, true);
  }

  static List<Problem> all(int seed) {
    return List.of(covering(seed), packing(seed), assignment(seed), fixedCharge(seed));
  }

  /** Returns a set covering problem. */
  public static Problem covering(int seed) {
    SampleProblems problem = new SampleProblems(30, seed);
    for (int row = 0; row < 70; row++) {
      for (int third = 0; third < 3; third++) {
        problem.matrix.add(10 * third + problem.random.nextInt(10), 1);
      }
      problem.endRow(row % 2 == 0 ? 1 : 2, INFINITY);
    }
    return problem.build();
  }

  /** Returns a knapsack problem with several rows and general integers. */
  public static Problem packing(int seed) {
    SampleProblems problem = new SampleProblems(20, seed);
    Arrays.setAll(problem.cost, column -> -problem.cost[column]);
    Arrays.fill(problem.upper, 3);
    for (int row = 0; row < 5; row++) {
      for (int column = 0; column < 20; column++) {
        problem.matrix.add(column, 1 + problem.random.nextInt(30));
      }
      problem.endRow(-INFINITY, 250);
    }
    return problem.build();
  }

  /** Returns a generalised assignment problem, whose columns are locked both ways. */
  public static Problem assignment(int seed) {
    int jobs = 12;
    int machines = 4;
    SampleProblems problem = new SampleProblems(jobs * machines, seed);
    for (int job = 0; job < jobs; job++) {
      for (int machine = 0; machine < machines; machine++) {
        problem.matrix.add(job * machines + machine, 1);
      }
      problem.endRow(1, 1);
    }
    for (int machine = 0; machine < machines; machine++) {
      for (int job = 0; job < jobs; job++) {
        problem.matrix.add(job * machines + machine, 5 + problem.random.nextInt(10));
      }
      problem.endRow(-INFINITY, 33);
    }
    return problem.build();
  }

  /** Returns a problem of continuous flows, each limited by a number of lines bought. */
  public static Problem fixedCharge(int seed) {
    int arcs = 12;
    SampleProblems problem = new SampleProblems(2 * arcs, seed);
    for (int arc = 0; arc < arcs; arc++) {
      problem.upper[arc] = 3;
      problem.upper[arcs + arc] = INFINITY;
      problem.integer[arcs + arc] = false;
      problem.cost[arcs + arc] = 0.5 + problem.random.nextDouble();
      problem.matrix.add(arc, -7 - problem.random.nextInt(5));
      problem.matrix.add(arcs + arc, 1);
      problem.endRow(-INFINITY, 0);
    }
    for (int first = 0; first < arcs; first += 3) {
      for (int arc = first; arc < first + 3; arc++) {
        problem.matrix.add(arcs + arc, 1);
      }
      double demand = 25.5 + problem.random.nextInt(10);
      problem.endRow(demand, demand);
    }
    return problem.build();
  }

  /** Returns the perfect matching problem of a cycle of five, which only the LP can solve. */
  static Problem oddCycle() {
    SampleProblems problem = new SampleProblems(5, 0);
    for (int row = 0; row < 5; row++) {
      problem.matrix.add(row, 1);
      problem.matrix.add((row + 1) % 5, 1);
      problem.endRow(1, 1);
    }
    return problem.build();
  }

  private void endRow(double lower, double rowLimit) {
    matrix.endLine();
    rowLower.add(lower);
    rowUpper.add(rowLimit);
  }

  private Problem build() {
    return new Problem(
        new Problem.Columns(cost, new double[cost.length], upper, integer),
        0,
        matrix.build(cost.length),
        rowLower.toDoubleArray(),
        rowUpper.toDoubleArray());
  }
}
