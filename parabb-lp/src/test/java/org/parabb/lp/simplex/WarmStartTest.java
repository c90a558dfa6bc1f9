package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parabb.lp.Seeds;
import org.parabb.lp.simplex.RandomLp.Family;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Solves of an LP that has been solved before and changed since. */
class WarmStartTest {
  @ParameterizedTest
  @EnumSource
  void solvesAfterBoundChangesAreProved(Family family) {
    Seeds.forEach(
        60,
        random -> {
          RandomLp lp = RandomLp.below(25, family, random);
          Simplex simplex = lp.newSimplex(new WorkCounter());
          for (int step = 0; step < 30; step++) {
            solveAndCheck(lp, simplex);
            lp.changeBounds(simplex);
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void solvesAfterAddingAndRemovingRowsAreProved(Family family) {
    Seeds.forEach(
        30,
        random -> {
          RandomLp lp = RandomLp.below(25, family, random);
          Simplex simplex = lp.newSimplex(new WorkCounter());
          for (int step = 1; step <= 30; step++) {
            solveAndCheck(lp, simplex);
            for (int added = random.nextInt(8); added > 0; added--) {
              lp.addRow(simplex);
            }
            if (step % 10 == 0) {
              lp.removeRows(simplex);
            }
            assertEquals(lp.rows.size(), simplex.rowCount());
          }
        });
  }

  @Test
  void anotherReplicaStartsOptimalFromABasisAndGainsItsTightRows() {
    Seeds.forEach(
        100,
        random -> {
          RandomLp lp = new RandomLp(random, Family.BOXED, 20, 1 + random.nextInt(200));
          Simplex source = lp.newSimplex(new WorkCounter());
          solveAndCheck(lp, source);
          Simplex twin = lp.newSimplex(new WorkCounter());
          twin.setBasis(source.basis());
          assertEquals(LpStatus.OPTIMAL, twin.solve(0));
          for (int added = 0; added < 5; added++) {
            lp.addRow(source);
          }
          solveAndCheck(lp, source);
          Basis basis = source.basis();
          twin.setBasis(basis);
          assertEquals(lp.ownRows + basis.tightRows().size(), twin.rowCount());
          lp.adoptRows(twin);
          solveAndCheck(lp, twin);
          Certificates.assertClose(
              source.solution().objective(), twin.solution().objective(), "objective");
        });
  }

  @Test
  void aCheckpointIsOptimalAgainOnceItsBoundsAreBack() {
    Seeds.forEach(
        60,
        random -> {
          RandomLp lp = RandomLp.below(30, Family.BOXED, random);
          double[] lower = lp.lower.clone();
          double[] upper = lp.upper.clone();
          Simplex simplex = lp.newSimplex(new WorkCounter());
          solveAndCheck(lp, simplex);
          Checkpoint checkpoint = new Checkpoint();
          simplex.save(checkpoint);
          for (int step = random.nextInt(40); step >= 0; step--) {
            lp.changeBounds(simplex);
            solveAndCheck(lp, simplex);
          }
          for (int column = 0; column < lower.length; column++) {
            lp.lower[column] = lower[column];
            lp.upper[column] = upper[column];
            simplex.setBounds(column, lower[column], upper[column]);
          }
          assertTrue(simplex.restore(checkpoint));
          Certificates.assertProved(lp, simplex.solve(0), simplex.solution());
        });
  }

  @Test
  void aCheckpointIsRefusedWhenEmptyOrAfterRowsOrCostsChange() {
    RandomLp lp = new RandomLp(new RandomStream(0), Family.BOXED, 10, 10);
    Simplex simplex = lp.newSimplex(new WorkCounter());
    Checkpoint checkpoint = new Checkpoint();
    assertFalse(simplex.restore(checkpoint));
    List<Runnable> changes =
        List.of(
            () -> lp.addRow(simplex), () -> lp.removeRows(simplex), () -> lp.changeCosts(simplex));
    for (Runnable change : changes) {
      solveAndCheck(lp, simplex);
      simplex.save(checkpoint);
      change.run();
      assertFalse(simplex.restore(checkpoint));
    }
  }

  @ParameterizedTest
  @EnumSource
  void changesAndUnfinishedSolvesMayComeInAnyOrder(Family family) {
    Seeds.forEach(
        100,
        random -> {
          RandomLp lp = RandomLp.below(25, family, random);
          WorkCounter work = new WorkCounter();
          Simplex simplex = lp.newSimplex(work);
          Checkpoint checkpoint = new Checkpoint();
          List<Basis> bases = new ArrayList<>(List.of(simplex.basis()));
          for (int step = 0; step < 100; step++) {
            switch (random.nextInt(14)) {
              case 0 -> lp.addRow(simplex);
              case 1 -> lp.removeRows(simplex);
              case 2 -> lp.changeCosts(simplex);
              case 3, 4, 5 -> lp.changeBounds(simplex);
              case 6, 7 -> simplex.restore(checkpoint);
              case 8 -> simplex.setBasis(bases.get(random.nextInt(bases.size())));
              case 9, 10 -> solvePartly(simplex, work, random);
              default -> {
                if (solveAndCheck(lp, simplex) == LpStatus.OPTIMAL && random.nextBoolean()) {
                  simplex.save(checkpoint);
                }
                bases.add(simplex.basis());
              }
            }
            lp.adoptRows(simplex);
          }
        });
  }

  private static void solvePartly(Simplex simplex, WorkCounter work, RandomStream random) {
    work.grant(random.nextInt(8000));
    simplex.setCutOff(random.nextBoolean() ? Double.POSITIVE_INFINITY : -random.nextInt(100));
    assertNotEquals(LpStatus.FAILED, simplex.solve(random.nextInt(8)));
    simplex.setCutOff(Double.POSITIVE_INFINITY);
    work.grant(Long.MAX_VALUE);
    if (random.nextBoolean()) {
      simplex.abandonSolve();
    }
  }

  private static LpStatus solveAndCheck(RandomLp lp, Simplex simplex) {
    LpStatus status = simplex.solve();
    Certificates.assertProved(lp, status, simplex.solution());
    return status;
  }
}
