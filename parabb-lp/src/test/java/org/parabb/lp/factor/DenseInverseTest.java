package org.parabb.lp.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.lp.Seeds;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class DenseInverseTest {
  private static TestBasis basis(RandomStream random, int size, int entries) {
    return new TestBasis(new DenseInverse(new WorkCounter()), random, size, entries);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 2", "40, 60", "64, 8"})
  void solvesInvertTheBasisThroughUpdates(int size, int entries) {
    Seeds.forEach(
        4,
        random -> {
          TestBasis basis = basis(random, size, entries);
          assertEquals(0, basis.factorize());
          for (int update = 0; update < 60; update++) {
            basis.assertSolves(update % 20 == 19 ? size : 1);
            basis.replaceColumn();
          }
        });
  }

  @Test
  void recentVersionsComeBackAndOldOnesAreRefused() {
    TestBasis basis = basis(new RandomStream(1), 12, 6);
    basis.factorize();
    long version = basis.factor.version();
    double[][] columns = basis.columns.clone();
    basis.replaceColumn();
    assertTrue(basis.factor.revertTo(version));
    basis.columns = columns;
    basis.assertSolves(12);
    for (int later = 0; later < 100; later++) {
      basis.factor.version();
    }
    assertFalse(basis.factor.revertTo(version));
  }

  @Test
  void eachDependentColumnGivesWayToALogical() {
    Seeds.forEach(
        10,
        random -> {
          TestBasis basis = basis(random, 20, 10);
          double[][] columns = basis.columns;
          columns[0] = new double[20];
          Arrays.setAll(columns[1], row -> -3 * columns[2][row]);
          assertEquals(2, basis.factorize());
          basis.assertSolves(20);
        });
  }
}
