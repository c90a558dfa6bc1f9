package org.parabb.lp.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.lp.Seeds;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * The shapes reach the singleton passes, the Markowitz and dense kernels and hypersparse solves.
 */
class SparseLuTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "5, 2", "40, 1", "40, 60", "150, 4", "300, 1"})
  void solvesInvertTheBasisThroughUpdates(int size, int entries) {
    Seeds.forEach(
        4,
        random -> {
          TestBasis basis = new TestBasis(random, size, entries);
          assertEquals(0, basis.factorize());
          for (int update = 0; update < 60; update++) {
            assertEquals(update, basis.factor.updateCount());
            basis.assertSolves(update % 20 == 19 ? size : 1);
            basis.replaceColumn();
          }
          assertEquals(0, basis.factorize());
          basis.assertSolves(size);
        });
  }

  @ParameterizedTest
  @CsvSource({"6, 2", "40, 60", "200, 1"})
  void revertingGivesBackAnEarlierBasisThatCanBeUpdatedAgain(int size, int entries) {
    Seeds.forEach(
        6,
        random -> {
          TestBasis basis = new TestBasis(random, size, entries);
          basis.factorize();
          List<Long> versions = new ArrayList<>();
          List<double[][]> columns = new ArrayList<>();
          for (int step = 0; step < 80; step++) {
            versions.add(basis.factor.version());
            columns.add(basis.columns.clone());
            basis.replaceColumn();
            if (random.nextInt(5) == 0) {
              int target = random.nextInt(versions.size());
              assertTrue(basis.factor.revertTo(versions.get(target)));
              basis.columns = columns.get(target);
              versions.subList(target, versions.size()).clear();
              columns.subList(target, columns.size()).clear();
            }
            basis.assertSolves(1);
          }
        });
  }

  @Test
  void verySparseSolvesHoldThroughManyUpdatesAndTheirReversal() {
    Seeds.forEach(
        3,
        random -> {
          TestBasis basis = new TestBasis(random, 400, 0);
          basis.factorize();
          for (int round = 0; round < 8; round++) {
            replaceColumns(basis, 12);
            long version = basis.factor.version();
            double[][] columns = basis.columns.clone();
            replaceColumns(basis, 20);
            assertTrue(basis.factor.revertTo(version));
            basis.columns = columns;
          }
          TestBasis larger = new TestBasis(basis.factor, random, 700, 0);
          larger.factorize();
          replaceColumns(larger, 100);
        });
  }

  @Test
  void aVerySparseSolveDoesNotReadEveryEta() {
    int size = 700;
    int updates = 120;
    WorkCounter work = new WorkCounter();
    TestBasis basis = new TestBasis(new SparseLu(work), new RandomStream(0), size, 0);
    basis.factorize();
    replaceColumns(basis, updates);
    IndexedVector unit = new IndexedVector();
    unit.reserve(size);
    long before = work.ticks();
    for (int row = 0; row < size; row++) {
      unit.clear();
      unit.add(row, 1);
      basis.factor.ftran(unit);
    }
    long ticksPerSolve = (work.ticks() - before) / size;
    assertTrue(ticksPerSolve < updates, ticksPerSolve + " ticks");
  }

  private static void replaceColumns(TestBasis basis, int count) {
    for (int update = 0; update < count; update++) {
      basis.replaceColumn();
      basis.assertSolves(6);
    }
  }

  @Test
  void statesThatWereTakenBackOrFactorisedOverAreOutOfReach() {
    TestBasis basis = new TestBasis(new RandomStream(0), 10, 3);
    basis.factorize();
    long fresh = basis.factor.version();
    double[][] freshColumns = basis.columns.clone();
    basis.replaceColumn();
    long abandoned = basis.factor.version();
    assertTrue(basis.factor.revertTo(fresh));
    basis.columns = freshColumns;
    basis.replaceColumn();
    assertFalse(basis.factor.revertTo(abandoned));
    basis.factorize();
    assertFalse(basis.factor.revertTo(fresh));
    basis.assertSolves(10);
  }

  @ParameterizedTest
  @CsvSource({"8, 2", "40, 1", "40, 60", "150, 4"})
  void eachDependentColumnGivesWayToALogical(int size, int entries) {
    Seeds.forEach(
        10,
        random -> {
          TestBasis basis = new TestBasis(random, size, entries);
          double[][] columns = basis.columns;
          columns[0] = new double[size];
          Arrays.setAll(columns[1], row -> -3 * columns[2][row]);
          Arrays.setAll(columns[3], row -> 2 * columns[4][row] - columns[5][row]);
          assertEquals(3, basis.factorize());
          basis.assertSolves(size);
          basis.replaceColumn();
          basis.assertSolves(1);
        });
  }

  @Test
  void updatesWearTheFactorisationOutBeforeItsRoomEnds() {
    TestBasis basis = new TestBasis(new RandomStream(0), 30, 2);
    basis.factorize();
    assertFalse(basis.factor.isWorn(0));
    while (!basis.factor.isWorn(Long.MAX_VALUE / 2)) {
      basis.replaceColumn();
    }
    basis.assertSolves(30);
  }
}
