package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.parabb.lp.Seeds;
import org.parabb.lp.simplex.RandomLp.Family;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;

/** Solves from the logical basis, to the end or to a limit. */
class SimplexTest {
  @ParameterizedTest
  @EnumSource
  void everyOutcomeComesWithItsProof(Family family) {
    Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
    Seeds.forEach(500, random -> seen.add(solveAndCheck(RandomLp.below(30, family, random))));
    Set<LpStatus> expected =
        switch (family) {
          case BOXED -> EnumSet.of(LpStatus.OPTIMAL);
          case DEGENERATE -> EnumSet.of(LpStatus.OPTIMAL, LpStatus.UNBOUNDED);
          default -> EnumSet.of(LpStatus.OPTIMAL, LpStatus.UNBOUNDED, LpStatus.INFEASIBLE);
        };
    assertEquals(expected, seen);
  }

  @ParameterizedTest
  @EnumSource
  void sparseLpsOfHundredsOfRowsAreProvedToo(Family family) {
    Seeds.forEach(2, random -> solveAndCheck(new RandomLp(random, family, 500, 400)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 4", "4, 0"})
  void anLpNeedsNeitherRowsNorColumns(int rows, int columns) {
    Seeds.forEach(30, random -> solveAndCheck(new RandomLp(random, Family.MIXED, rows, columns)));
  }

  @ParameterizedTest
  @EnumSource
  void pausingAtEveryStepChangesNothing(Family family) {
    Seeds.forEach(
        100,
        random -> {
          RandomLp lp = RandomLp.below(30, family, random);
          WorkCounter wholeWork = new WorkCounter();
          Simplex whole = lp.newSimplex(wholeWork);
          LpStatus expected = whole.solve();
          WorkCounter work = new WorkCounter();
          Simplex sliced = lp.newSimplex(work);
          work.grant(0);
          assertEquals(LpStatus.PAUSED, sliced.solve());
          assertEquals(expected, solveInSlices(sliced, work, Integer.MAX_VALUE));
          assertEquals(whole.iterations(), sliced.iterations());
          assertEquals(wholeWork.ticks(), work.ticks());
          assertArrayEquals(whole.solution().values(), sliced.solution().values());
        });
  }

  @Test
  void theIterationLimitCountsAcrossPausesAndTheSolveCanGoOn() {
    Seeds.forEach(
        50,
        random -> {
          RandomLp lp = new RandomLp(random, Family.BOXED, 40, 40);
          WorkCounter work = new WorkCounter();
          Simplex simplex = lp.newSimplex(work);
          assertEquals(LpStatus.ITERATION_LIMIT, solveInSlices(simplex, work, 3));
          assertEquals(3, simplex.iterations());
          work.grant(Long.MAX_VALUE);
          Certificates.assertProved(lp, simplex.solve(), simplex.solution());
        });
  }

  @Test
  void aCutOffEndsTheSolveExactlyIfTheOptimumReachesIt() {
    Seeds.forEach(
        200,
        random -> {
          RandomLp lp = RandomLp.below(30, Family.BOXED, random);
          Simplex reference = lp.newSimplex(new WorkCounter());
          assertEquals(LpStatus.OPTIMAL, reference.solve());
          double optimum = reference.solution().objective();
          double cutOff = optimum - 0.01 - 10 * random.nextDouble();
          Simplex simplex = lp.newSimplex(new WorkCounter());
          simplex.setCutOff(cutOff);
          assertEquals(LpStatus.CUT_OFF, simplex.solve());
          LpSolution solution = simplex.solution();
          assertTrue(solution.bound() >= cutOff);
          double proved = lp.offset + Certificates.dualBound(lp, lp.cost, solution);
          Certificates.assertClose(proved, solution.bound(), "bound");
          simplex.setCutOff(optimum + 0.01);
          Certificates.assertProved(lp, simplex.solve(), solution);
        });
  }

  @Test
  void tableauMultipliersIsolateTheirBasicColumn() {
    Seeds.forEach(
        100,
        random -> {
          RandomLp lp = RandomLp.below(20, Family.BADLY_SCALED, random);
          Simplex simplex = lp.newSimplex(new WorkCounter());
          boolean optimal = simplex.solve() == LpStatus.OPTIMAL;
          for (int column = 0; optimal && column < lp.cost.length; column++) {
            if (simplex.isColumnBasic(column)) {
              assertIsolates(lp, simplex, column);
            }
          }
        });
  }

  private static void assertIsolates(RandomLp lp, Simplex simplex, int column) {
    EntryList multipliers = new EntryList();
    simplex.tableauMultipliers(column, multipliers);
    double[] combined = new double[lp.cost.length];
    for (int k = 0; k < multipliers.size(); k++) {
      SparseRow row = lp.rows.get(multipliers.index(k));
      for (int entry = 0; entry < row.length(); entry++) {
        combined[row.indices()[entry]] += multipliers.value(k) * row.values()[entry];
      }
    }
    for (int other = 0; other < combined.length; other++) {
      if (simplex.isColumnBasic(other)) {
        Certificates.assertClose(other == column ? 1 : 0, combined[other], "tableau entry");
      }
    }
  }

  private static LpStatus solveInSlices(Simplex simplex, WorkCounter work, int iterationLimit) {
    LpStatus status = LpStatus.PAUSED;
    while (status == LpStatus.PAUSED) {
      work.grant(1);
      status = simplex.solve(iterationLimit);
    }
    return status;
  }

  private static LpStatus solveAndCheck(RandomLp lp) {
    Simplex simplex = lp.newSimplex(new WorkCounter());
    LpStatus status = simplex.solve();
    Certificates.assertProved(lp, status, simplex.solution());
    return status;
  }
}
