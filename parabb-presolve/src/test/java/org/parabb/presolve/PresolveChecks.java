package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Divider;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.engine.Presolved;
import org.parabb.presolve.engine.Presolver;
import org.parabb.presolve.postsolve.BasicSolution;

/** What must hold of any presolve of one problem. Each check returns the presolve that it made. */
public final class PresolveChecks {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_POINTS = 60;

  private final Problem original;
  private final Predicate<String> enabled;
  private final RandomStream random;

  /** Prepares to presolve a problem with the reductions whose names are enabled. */
  public PresolveChecks(Problem original, Predicate<String> enabled, long seed) {
    this.original = original;
    this.enabled = enabled;
    random = new RandomStream(seed);
  }

  /** Checks the status, the optimum and the postsolved points, with every reduction allowed. */
  public Presolved optimum() {
    Presolved presolved = presolve(new Permissions(false, true, new BitSet()));
    checkOptimum(presolved);
    return presolved;
  }

  /** Checks that an LP's restored duals and basis are optimal on the original. */
  public Presolved duals() {
    Presolved presolved = presolve(new Permissions(true, true, new BitSet()));
    if (Double.isFinite(checkOptimum(presolved))) {
      checkOptimality(presolved.postsolve().restoreBasicSolution(solveLp(presolved.problem())));
    }
    return presolved;
  }

  /** Checks that without dual reductions each feasible point stays, with its objective. */
  public Presolved feasiblePoints() {
    Presolved presolved = presolve(new Permissions(false, false, new BitSet()));
    checkOptimum(presolved);
    for (double[] point : samplePoints(original)) {
      assertEquals(Editor.Verdict.OPEN, presolved.verdict(), "verdict");
      double[] reduced = presolved.postsolve().reducePoint(point);
      assertFeasible(presolved.problem(), reduced, "a point mapped forward");
      assertClose(original.objective(point), presolved.problem().objective(reduced), "objective");
    }
    return presolved;
  }

  /** Checks that kept columns survive unchanged, and that a row that maps keeps its slack. */
  public Presolved keptColumnsAndRows() {
    BitSet kept = randomColumns();
    Presolved presolved = presolve(new Permissions(false, random.nextBoolean(), kept));
    checkOptimum(presolved);
    if (presolved.verdict() != Editor.Verdict.OPEN) {
      return presolved;
    }
    SparseRow keptRow = randomRow(kept);
    assertNotNull(presolved.postsolve().reduceRow(keptRow), "a row of kept columns");
    List<SparseRow> rows = List.of(keptRow, randomRow(randomColumns()));
    for (double[] reduced : samplePoints(presolved.problem())) {
      double[] point = presolved.postsolve().restorePoint(reduced);
      for (int column : keptRow.indices()) {
        int image = presolved.postsolve().reducedColumn(column);
        assertTrue(image >= 0, "a kept column was removed");
        assertClose(point[column], reduced[image], "a kept column");
      }
      for (SparseRow row : rows) {
        SparseRow image = presolved.postsolve().reduceRow(row);
        if (image != null) {
          assertSameSlack(row, point, image, reduced);
        }
      }
    }
    return presolved;
  }

  /** Checks that any row maps, and keeps its slack, if the columns are to stay linear. */
  public Presolved linearColumns() {
    Presolved presolved =
        presolve(new Permissions(false, random.nextBoolean(), new BitSet(), true));
    checkOptimum(presolved);
    if (presolved.verdict() != Editor.Verdict.OPEN) {
      return presolved;
    }
    BitSet all = new BitSet();
    all.set(0, original.columnCount());
    SparseRow row = randomRow(all);
    SparseRow image = presolved.postsolve().reduceRow(row);
    assertNotNull(image, "a row of all columns");
    for (double[] reduced : samplePoints(presolved.problem())) {
      assertSameSlack(row, presolved.postsolve().restorePoint(reduced), image, reduced);
    }
    return presolved;
  }

  private static void assertSameSlack(
      SparseRow row, double[] point, SparseRow image, double[] reduced) {
    double activity = image.activity(reduced);
    assertClose(row.upper() - row.activity(point), image.upper() - activity, "slack");
    assertClose(row.lower() - row.activity(point), image.lower() - activity, "surplus");
  }

  private Presolved presolve(Permissions permissions) {
    // Every second problem is searched in parts, as a large one would be.
    boolean divides = original.nonzeroCount() % 2 == 0;
    WorkCounter work = new WorkCounter(new CancelFlag(), Divider.INLINE, divides ? 4 : 1, divides);
    return new Presolver(original, permissions, enabled, 1, work).finish();
  }

  private double checkOptimum(Presolved presolved) {
    double expected = Oracle.solve(original).optimum();
    if (presolved.verdict() == Editor.Verdict.INFEASIBLE) {
      assertEquals(Draft.INF, expected, "the optimum of a problem called infeasible");
    } else if (presolved.verdict() == Editor.Verdict.UNBOUNDED_IF_FEASIBLE) {
      assertTrue(Double.isInfinite(expected), "a problem called unbounded has an optimum");
    } else {
      Oracle.Answer answer = Oracle.solve(presolved.problem());
      assertClose(expected, answer.optimum(), "optimum");
      if (Double.isFinite(expected)) {
        double[] point = presolved.postsolve().restorePoint(answer.point());
        assertFeasible(original, point, "the restored optimum");
        assertClose(expected, original.objective(point), "the restored objective");
      }
      // A search postsolves every incumbent, and not only the best.
      for (double[] reduced : Oracle.feasiblePoints(presolved.problem(), MOST_POINTS / 4)) {
        assertFeasible(original, presolved.postsolve().restorePoint(reduced), "a restored point");
      }
    }
    return expected;
  }

  private static BasicSolution solveLp(Problem problem) {
    Simplex simplex = Oracle.simplex(problem);
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    BasicSolution solution = BasicSolution.zero(problem.columnCount(), problem.rowCount());
    for (int column = 0; column < problem.columnCount(); column++) {
      solution.values()[column] = simplex.solution().values()[column];
      solution.reducedCosts()[column] = simplex.solution().reducedCost(column);
      solution.columnBasic()[column] = simplex.isColumnBasic(column);
    }
    for (int row = 0; row < problem.rowCount(); row++) {
      solution.rowDuals()[row] = simplex.solution().rowDual(row);
      solution.rowBasic()[row] = simplex.isRowBasic(row);
    }
    return solution;
  }

  private void checkOptimality(BasicSolution solution) {
    assertFeasible(original, solution.values(), "the restored vertex");
    int basics = 0;
    for (int column = 0; column < original.columnCount(); column++) {
      double dual = original.cost()[column] - original.columns().dot(column, solution.rowDuals());
      assertClose(dual, solution.reducedCosts()[column], "the reduced cost of column " + column);
      double value = solution.values()[column];
      boolean basic = solution.columnBasic()[column];
      double above = value - original.lower()[column];
      checkComplementary("column " + column, basic, dual, above, original.upper()[column] - value);
      basics += basic ? 1 : 0;
    }
    for (int row = 0; row < original.rowCount(); row++) {
      double value = original.rows().dot(row, solution.values());
      boolean basic = solution.rowBasic()[row];
      double above = value - original.rowLower()[row];
      double below = original.rowUpper()[row] - value;
      checkComplementary("row " + row, basic, solution.rowDuals()[row], above, below);
      basics += basic ? 1 : 0;
    }
    assertEquals(original.rowCount(), basics, "basic variables");
    Simplex simplex = Oracle.simplex(original);
    simplex.setBasis(solution.columnBasic(), solution.rowBasic(), solution.values());
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    assertEquals(0, simplex.iterations(), "iterations from the restored basis");
  }

  /** Checks a variable that is {@code above} its lower bound and {@code below} its upper. */
  private static void checkComplementary(
      String name, boolean basic, double dual, double above, double below) {
    assertTrue(dual <= TOLERANCE || (!basic && above <= TOLERANCE), name + " has dual " + dual);
    assertTrue(dual >= -TOLERANCE || (!basic && below <= TOLERANCE), name + " has dual " + dual);
    double distance = Math.min(above, below);
    assertTrue(
        basic || distance <= TOLERANCE || distance == Draft.INF, name + " is nonbasic off a bound");
  }

  /** Returns points for the integers' choices, with the rest pushed two opposite ways. */
  private List<double[]> samplePoints(Problem problem) {
    double[] cost = new double[problem.columnCount()];
    double[] opposite = new double[cost.length];
    for (int column = 0; column < cost.length; column++) {
      cost[column] = random.nextInt(9) - 4;
      opposite[column] = -cost[column];
    }
    List<double[]> points = new ArrayList<>();
    points.addAll(Oracle.feasiblePoints(problem.withObjective(cost, 0), MOST_POINTS * 10));
    points.addAll(Oracle.feasiblePoints(problem.withObjective(opposite, 0), MOST_POINTS));
    return points;
  }

  private BitSet randomColumns() {
    BitSet columns = new BitSet();
    for (int column = 0; column < original.columnCount(); column++) {
      columns.set(column, random.nextInt(3) == 0);
    }
    return columns;
  }

  private SparseRow randomRow(BitSet columns) {
    double[] values = columns.stream().mapToDouble(column -> 1 + random.nextInt(5)).toArray();
    return new SparseRow(columns.stream().toArray(), values, -1, 2);
  }

  private static void assertFeasible(Problem problem, double[] point, String what) {
    FeasibilityCheck.Worst worst = FeasibilityCheck.locateWorst(problem, point);
    assertTrue(worst.amount() <= TOLERANCE, () -> what + " violates " + worst);
  }

  private static void assertClose(double expected, double actual, String what) {
    double scale = Double.isFinite(expected) ? Math.max(1, Math.abs(expected)) : 0;
    assertEquals(expected, actual, TOLERANCE * scale, what);
  }
}
