package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.Separator;
import org.parabb.cuts.rounding.GomorySeparator;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class SeparationCallTest {
  private static final double ERROR = 1e-7;
  private static final int[] ALL = {0, 1, 2};
  private static final double[] ONES = {1, 1, 1};

  private static Problem problem(int seed) {
    RandomStream random = new RandomStream(seed);
    return switch (seed % 3) {
      case 0 -> RandomProblem.knapsack(random);
      case 1 -> RandomProblem.generalInteger(random);
      default -> RandomProblem.fixedCharge(random);
    };
  }

  /** Returns views of LPs after a round of Gomory cuts, by seed. */
  private static List<SeparationCall> views() {
    List<SeparationCall> views = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = problem(seed);
      Simplex simplex = SeparatorContract.relaxation(problem);
      Domain domain = new Domain(problem, new WorkCounter());
      if (simplex.solve() == LpStatus.OPTIMAL) {
        SeparationCall first = Calls.on(Calls.snapshot(problem, simplex, domain));
        new GomorySeparator().separate(first);
        first.cuts().forEach(simplex::addRow);
      }
      if (simplex.solve() == LpStatus.OPTIMAL) {
        views.add(Calls.on(Calls.snapshot(problem, simplex, domain)));
      }
    }
    assertTrue(
        views.stream().filter(view -> view.rowCount() > view.problem().rowCount()).count() > 50);
    return views;
  }

  private static void addRow(double[] sum, SeparationView view, int row, double multiplier) {
    for (int entry = 0; entry < view.rowLength(row); entry++) {
      sum[view.rowColumn(row, entry)] += multiplier * view.rowCoefficient(row, entry);
    }
  }

  @Test
  void rowsValuesDualsAndBasisMeetTheConditionsOfOptimality() {
    for (SeparationView view : views()) {
      double[] priced = new double[view.columnCount()];
      int basic = 0;
      for (int row = 0; row < view.rowCount(); row++) {
        double activity = 0;
        for (int entry = 0; entry < view.rowLength(row); entry++) {
          activity += view.rowCoefficient(row, entry) * view.value(view.rowColumn(row, entry));
        }
        assertEquals(activity, view.rowActivity(row), ERROR);
        if (Math.abs(view.rowDual(row)) > ERROR) {
          assertFalse(view.isRowBasic(row));
          assertEquals(
              view.rowDual(row) > 0 ? view.rowLower(row) : view.rowUpper(row), activity, ERROR);
        }
        addRow(priced, view, row, view.rowDual(row));
        basic += view.isRowBasic(row) ? 1 : 0;
      }
      for (int column = 0; column < priced.length; column++) {
        assertEquals(view.problem().cost(column) - priced[column], view.reducedCost(column), ERROR);
        basic += view.isColumnBasic(column) ? 1 : 0;
      }
      assertEquals(view.rowCount(), basic);
    }
  }

  @Test
  void aTableauRowHasItsOwnBasicColumnAlone() {
    int count = 0;
    for (SeparationView view : views()) {
      int[] rows = new int[view.rowCount()];
      double[] multipliers = new double[rows.length];
      for (int index = 0; index < view.tableauRowCount(); index++, count++) {
        double[] sum = new double[view.columnCount()];
        for (int k = view.tableauMultipliers(index, rows, multipliers) - 1; k >= 0; k--) {
          addRow(sum, view, rows[k], multipliers[k]);
        }
        assertTrue(view.isColumnBasic(view.tableauColumn(index)));
        for (int column = 0; column < sum.length; column++) {
          if (view.isColumnBasic(column)) {
            assertEquals(column == view.tableauColumn(index) ? 1 : 0, sum[column], ERROR);
          }
        }
      }
    }
    assertTrue(count > 50, count + " rows");
  }

  @Test
  void aDetachedSnapshotKeepsTheLocalBoundsAndTheBasisWhileTheLpGoesOn() {
    Problem problem = Calls.triangle();
    Simplex simplex = SeparatorContract.relaxation(problem);
    Domain domain = new Domain(problem, new WorkCounter());
    domain.decide(Sides.upper(3), -0.5);
    LpSnapshot snapshot = Calls.snapshot(problem, simplex, domain);
    snapshot.detach();
    domain.backtrack(0);
    simplex.setBounds(0, 1, 1);
    simplex.solve();

    SeparationView view = Calls.on(snapshot);
    assertEquals(0.5, view.localUpper(3));
    assertEquals(0, view.localLower(3));
    assertEquals(1, view.globalUpper(3));
    assertEquals(3, view.tableauRowCount());
    assertEquals(-0.5, view.rowDual(0), ERROR);
  }

  @Test
  void theGeneratorsCutsAreValidWhateverTheSteps() {
    int cuts = 0;
    RandomStream random = new RandomStream(1);
    for (SeparationCall view : views()) {
      CutGenerator generator = view.generator();
      for (int attempt = 0; attempt < 10; attempt++) {
        int sign = random.nextBoolean() ? 1 : -1;
        generator.separateRow(random.nextInt(view.rowCount()), sign);
        generator.startPath();
        for (int step = random.nextInt(4); step >= 0; step--) {
          double scale = Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(25) - 12 : 0);
          generator.addRow(random.nextInt(view.rowCount()), scale * (random.nextInt(9) - 4) / 3);
          generator.takeStage(random.nextBoolean());
          generator.separateAggregate(sign);
          generator.separateInflows(-sign);
        }
        generator.mixPath();
      }
      IntegerPoints points = new IntegerPoints((Problem) view.problem());
      for (SparseRow cut : view.cuts()) {
        double violation = points.worstViolation(cut);
        assertTrue(violation <= 1e-9, "a solution exceeds a cut by " + violation);
        cuts++;
      }
    }
    assertTrue(cuts > 300, cuts + " cuts");
  }

  @Test
  void aCliqueIsExtendedByItsCommonNeighbours() {
    SeparationCall view = Calls.on(Calls.snapshot(Calls.triangle()));
    assertTrue(view.addClique(new int[] {Sides.lower(0), Sides.lower(1)}, 2));
    assertEquals(List.of(new SparseRow(ALL, ONES, -RandomProblem.INFINITY, 1)), view.cuts());
  }

  @Test
  void onlyAViolatedCutIsKeptAndItIsCopied() {
    SeparationCall view = Calls.on(Calls.snapshot(Calls.triangle()));
    int[] columns = {2, 0, 1, 99};
    assertFalse(view.addCut(columns, ONES, 3, 1.5));
    assertEquals(Separator.Outcome.NOTHING_FOUND, view.outcome());
    assertTrue(view.addCut(columns, ONES, 3, 1));
    columns[0] = 3;
    assertArrayEquals(ALL, view.cuts().get(0).indices());
    assertEquals(Separator.Outcome.FOUND, view.outcome());
  }

  private static void assertRefused(String part, Consumer<SeparationView> misuse) {
    SeparationCall view = Calls.on(Calls.snapshot(Calls.triangle()));
    view.guard(null);
    String message = assertThrows(RuntimeException.class, () -> misuse.accept(view)).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void malformedCutsAreRefused() {
    assertRefused("length 4", view -> view.addCut(ALL, ONES, 4, 1));
    assertRefused("unknown column 4", view -> view.addCut(new int[] {4}, ONES, 1, 1));
    assertRefused("column 0 twice", view -> view.addCut(new int[3], ONES, 3, 1));
    assertRefused("not finite", view -> view.addCut(ALL, ONES, 3, Double.NaN));
    assertRefused(
        "not finite",
        view -> view.addCut(new int[] {3}, new double[] {Double.POSITIVE_INFINITY}, 1, 1));
    assertRefused("no side of a binary", view -> view.addClique(new int[] {Sides.lower(3)}, 1));
    assertRefused("no side of a binary", view -> view.addClique(new int[] {-1}, 1));
    assertRefused("from 1 to", view -> view.addClique(ALL, 0));
    assertRefused("-1 ticks", view -> view.work().add(-1));
    assertRefused("room for 2", view -> view.tableauMultipliers(0, new int[2], new double[3]));
  }

  @Test
  void misuseOfTheGeneratorIsRefused() {
    assertRefused("no row 3", view -> view.generator().separateRow(3, 1));
    assertRefused("use 1 or -1", view -> view.generator().separateRow(0, 2));
    assertRefused("count 4", view -> view.generator().separate(ALL, ONES, 4));
    assertRefused(
        "multiplier NaN", view -> view.generator().separate(ALL, new double[] {Double.NaN}, 1));
    assertRefused(
        "startAggregate()",
        view -> {
          view.generator().startAggregate();
          view.generator().separateRow(0, 1);
          view.generator().separateAggregate(-1);
        });
    assertRefused(
        "startPath()",
        view -> {
          view.generator().startAggregate();
          view.generator().mixPath();
        });
  }

  private static boolean claimsThatAtMostAFifthIsTaken(double... incumbent) {
    SeparationCall view = Calls.on(Calls.snapshot(Calls.triangle()));
    view.guard(incumbent);
    return view.addCut(ALL, ONES, 3, 0.2);
  }

  @Test
  void aCutMayExcludeTheIncumbentOnlyIfTheViewDoes() {
    String message =
        assertThrows(
                IllegalArgumentException.class, () -> claimsThatAtMostAFifthIsTaken(1, 0, 0, 0))
            .getMessage();
    assertTrue(message.contains("excludes a solution"), message);
    assertTrue(claimsThatAtMostAFifthIsTaken(0, 0, 0, 0));
    assertTrue(claimsThatAtMostAFifthIsTaken(1, 1, 0, 0));
    assertTrue(claimsThatAtMostAFifthIsTaken(1, 0, 0, 1 + 1e-7));
  }

  @Test
  void anEntryOutsideItsRowIsRefused() {
    for (SeparationView view : views()) {
      for (int row : new int[] {0, view.rowCount() - 1}) {
        int end = view.rowLength(row);
        assertThrows(IndexOutOfBoundsException.class, () -> view.rowColumn(row, end));
        assertThrows(IndexOutOfBoundsException.class, () -> view.rowCoefficient(row, end));
        assertThrows(IndexOutOfBoundsException.class, () -> view.rowColumn(row, -1));
      }
    }
  }
}
