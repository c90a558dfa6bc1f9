package org.parabb.conflict.domain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class PropagationTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int COLUMNS = 5;
  private static final int VALUES = 4;
  private static final int SEEDS = 300;

  @Test
  void noSolutionIsLostAndEveryBoundLeftIsSupportedInEachRow() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomStream random = new RandomStream(seed);
      Problem problem = randomProblem(random);
      Domain domain = domainOf(problem);
      List<double[]> solutions = solutions(problem);
      if (domain.propagate()) {
        domain.commit();
        search(problem, domain, solutions, random);
      } else {
        assertEquals(List.of(), solutions, "seed " + seed);
      }
    }
  }

  @Test
  void theOnlyInfiniteTermOfARowGetsABound() {
    Domain domain =
        domainOf(problem(new double[][] {{2, 1}}, -INFINITY, 10, -INFINITY, INFINITY, false));
    assertTrue(domain.propagate());
    assertEquals(0, domain.trail().size());
    domain.decide(Sides.lower(1), 3);
    assertTrue(domain.propagate());
    assertEquals(3.5, domain.upper(0), 1e-9);
    domain.backtrack(0);
    assertEquals(INFINITY, domain.upper(0));
  }

  @Test
  void rowsThatPushEachOtherUpForEverAreCutShort() {
    Domain domain =
        domainOf(problem(new double[][] {{1, -1}, {-1, 1}}, 1, INFINITY, 0, INFINITY, true));
    domain.propagate();
    assertTrue(domain.trail().size() < 10_000);
  }

  @Test
  void roundingNoiseDoesNotCostAnIntegerItsLastValue() {
    Domain domain = domainOf(problem(new double[][] {{0.1}}, -INFINITY, 0.3, 0, 10, true));
    assertTrue(domain.propagate());
    assertEquals(3, domain.upper(0));
  }

  @Test
  void aLoweredLimitOnTheObjectiveTightensBounds() {
    Problem problem =
        problem(new double[][] {{1, 1}}, 0, INFINITY, 0, 10, true)
            .withObjective(new double[] {2, 5}, 0);
    Domain domain = new Domain(problem, new WorkCounter());
    new RowPropagator(domain, HalfRows.ofObjective(problem)).setLimit(0, 9);
    assertTrue(domain.propagate());
    assertEquals(4, domain.upper(0));
    assertEquals(1, domain.upper(1));
  }

  /** Branches to the leaves; {@code solutions} are those that the decisions so far allow. */
  private static void search(
      Problem problem, Domain domain, List<double[]> solutions, RandomStream random) {
    assertSupported(problem, domain);
    solutions.forEach(solution -> assertTrue(contains(domain, solution)));
    int column = random.nextInt(COLUMNS);
    for (int tried = 0; domain.isFixed(column); tried++) {
      if (tried == COLUMNS) {
        assertEquals(1, solutions.size());
        return;
      }
      column = (column + 1) % COLUMNS;
    }
    double[] before = domain.bounds().clone();
    int size = domain.trail().size();
    double split = Math.floor((domain.lower(column) + domain.upper(column)) / 2) + 0.5;
    for (int side : new int[] {Sides.lower(column), Sides.upper(column)}) {
      domain.decide(side, Math.ceil(Sides.signed(side, split)));
      List<double[]> allowed = solutions.stream().filter(point -> contains(domain, point)).toList();
      if (domain.propagate()) {
        search(problem, domain, allowed, random);
      } else {
        assertEquals(List.of(), allowed);
      }
      domain.backtrack(size);
      assertArrayEquals(before, domain.bounds());
    }
  }

  /** At a fixed point, no column can break a row by moving alone from the row's best corner. */
  private static void assertSupported(Problem problem, Domain domain) {
    SparseMatrix rows = problem.rows();
    for (int row = 0; row < problem.rowCount(); row++) {
      double least = 0;
      double most = 0;
      double widest = 0;
      for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
        double atLower = rows.values()[entry] * domain.lower(rows.indices()[entry]);
        double atUpper = rows.values()[entry] * domain.upper(rows.indices()[entry]);
        least += Math.min(atLower, atUpper);
        most += Math.max(atLower, atUpper);
        widest = Math.max(widest, Math.abs(atUpper - atLower));
      }
      assertTrue(least + widest <= problem.rowUpper()[row]);
      assertTrue(most - widest >= problem.rowLower()[row]);
    }
  }

  private static boolean contains(Domain domain, double[] point) {
    for (int column = 0; column < point.length; column++) {
      if (point[column] < domain.lower(column) || point[column] > domain.upper(column)) {
        return false;
      }
    }
    return true;
  }

  private static List<double[]> solutions(Problem problem) {
    List<double[]> solutions = new ArrayList<>();
    for (int code = 0; code < StrictMath.pow(VALUES, COLUMNS); code++) {
      double[] point = new double[COLUMNS];
      int rest = code;
      for (int column = 0; column < COLUMNS; column++) {
        point[column] = problem.lower()[column] + rest % VALUES;
        rest /= VALUES;
      }
      if (FeasibilityCheck.holds(problem, point)) {
        solutions.add(point);
      }
    }
    return solutions;
  }

  private static Problem randomProblem(RandomStream random) {
    double[][] matrix = new double[1 + random.nextInt(4)][COLUMNS];
    for (double[] row : matrix) {
      Arrays.setAll(row, column -> random.nextInt(3) == 0 ? 0 : random.nextInt(11) - 5);
    }
    double rowLower = random.nextInt(9) - 4;
    double rowUpper = random.nextInt(4) == 0 ? INFINITY : rowLower + random.nextInt(6);
    return problem(matrix, rowLower, rowUpper, -1, VALUES - 2, true);
  }

  /** Builds a problem whose rows all have the same bounds, as do its columns. */
  private static Problem problem(
      double[][] matrix,
      double rowLower,
      double rowUpper,
      double lower,
      double upper,
      boolean integer) {
    int count = matrix[0].length;
    SparseMatrix.Builder rows = new SparseMatrix.Builder();
    for (double[] row : matrix) {
      for (int column = 0; column < count; column++) {
        rows.add(column, row[column]);
      }
      rows.endLine();
    }
    boolean[] integers = new boolean[count];
    Arrays.fill(integers, integer);
    Problem.Columns columns =
        new Problem.Columns(
            new double[count], filled(count, lower), filled(count, upper), integers);
    return new Problem(
        columns,
        0,
        rows.build(count),
        filled(matrix.length, rowLower),
        filled(matrix.length, rowUpper));
  }

  private static double[] filled(int count, double value) {
    double[] values = new double[count];
    Arrays.fill(values, value);
    return values;
  }

  private static Domain domainOf(Problem problem) {
    Domain domain = new Domain(problem, new WorkCounter());
    new RowPropagator(domain, HalfRows.ofRows(problem));
    return domain;
  }
}
