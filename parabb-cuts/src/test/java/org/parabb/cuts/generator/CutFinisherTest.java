package org.parabb.cuts.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** The point to cut off has each column at the bound that its cost prefers; binaries at one. */
class CutFinisherTest {
  private static final double INFINITY = RandomProblem.INFINITY;

  private static RandomProblem binaries(int count) {
    return new RandomProblem(count, new RandomStream(0));
  }

  private static SparseRow finish(RandomProblem problem, double[] coefficients, double limit) {
    List<SparseRow> cuts = new ArrayList<>();
    assertTrue(finish(problem, coefficients, limit, cuts));
    return cuts.get(0);
  }

  private static boolean finish(
      RandomProblem problem, double[] coefficients, double limit, List<SparseRow> cuts) {
    LinearForm form = Snapshots.form(coefficients, limit);
    return new CutFinisher()
        .finish(form, Snapshots.of(problem.build()), new WorkCounter(), Snapshots.into(cuts));
  }

  @Test
  void scalesToIntegersAndRoundsTheLimitDown() {
    SparseRow cut = finish(binaries(3), new double[] {0.2, 0.3, 0.4}, 0.45);
    assertArrayEquals(new double[] {2, 3, 4}, cut.values());
    assertEquals(4, cut.upper());
  }

  @Test
  void keepsALimitThatIsJustBelowAnInteger() {
    assertEquals(1, finish(binaries(3), new double[] {1, 1, 1}, 1 - 1e-9).upper());
  }

  @Test
  void reducesCoefficientsToTheLargestPossibleViolation() {
    SparseRow cut = finish(binaries(3), new double[] {50, 1, 1}, 50);
    assertArrayEquals(new double[] {2, 1, 1}, cut.values());
    assertEquals(2, cut.upper());
  }

  @Test
  void paysForADroppedCoefficientWithTheColumnsBound() {
    RandomProblem problem = binaries(3);
    problem.column(1, -1, 0, 1, false);
    problem.column(2, 1, 0, 1e6, false);
    SparseRow cut = finish(problem, new double[] {1, 1, -1e-8}, 0.5);
    assertArrayEquals(new int[] {0, 1}, cut.indices());
    assertEquals(0.51, cut.upper(), 1e-12);
    assertTrue(cut.upper() >= 0.51);
  }

  @Test
  void enlargesATinyCoefficientThatNoBoundLetsItDrop() {
    RandomProblem problem = binaries(2);
    problem.column(0, -1, 0, 1, false);
    problem.column(1, 1, 0, INFINITY, false);
    assertArrayEquals(
        new double[] {1, -1e-6}, finish(problem, new double[] {1, -1e-9}, 0).values());
  }

  @Test
  void rejectsATinyCoefficientOnAFreeColumn() {
    RandomProblem problem = binaries(2);
    problem.column(1, 0, -INFINITY, INFINITY, false);
    assertFalse(finish(problem, new double[] {1, 1e-9}, 0, new ArrayList<>()));
  }

  @Test
  void thinsALongCutWithoutLosingViolation() {
    int count = 400;
    RandomProblem problem = binaries(count);
    for (int column = 2; column < count; column++) {
      problem.column(column, 1, 0, 1, true);
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    SparseRow cut = finish(problem, ones, 1);
    assertTrue(cut.length() < count / 2);
    assertEquals(1, cut.indices()[1]);
    assertEquals(1, cut.upper());
  }
}
