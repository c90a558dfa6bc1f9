package org.parabb.lp.interior;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.lp.interior.DenseLp.INFINITY;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parabb.lp.Seeds;
import org.parabb.lp.interior.DenseLp.Family;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.WorkCounter;

/** Centres that are known in closed form, and regions that have none. */
class AnalyticCentreTest {
  /** The method promises each distance to about 5%, and the distances here are near one. */
  private static final double TOLERANCE = 0.05;

  @Test
  void theCentreOfABoxIsItsMiddleWhateverTheObjective() {
    DenseLp lp = new DenseLp(0, 3);
    lp.lower[1] = -3;
    lp.lower[2] = 2;
    Arrays.fill(lp.upper, 2);
    Arrays.fill(lp.cost, 100);
    assertArrayEquals(new double[] {1, -0.5, 2}, centre(lp), TOLERANCE);
  }

  @Test
  void theCentreOfASimplexGivesEachTermAnEqualShare() {
    DenseLp lp = new DenseLp(1, 3).row(0, -INFINITY, 8, 1, 2, 4);
    assertArrayEquals(new double[] {2, 1, 0.5}, centre(lp), TOLERANCE);
  }

  @Test
  void aRepeatedInequalityPushesTheCentreAway() {
    DenseLp lp = new DenseLp(3, 1);
    for (int row = 0; row < 3; row++) {
      lp.row(row, -INFINITY, 4, 1);
    }
    assertArrayEquals(new double[] {1}, centre(lp), TOLERANCE);
  }

  @Test
  void theDependentEquationsOfAnAssignmentGiveEqualShares() {
    int size = 5;
    DenseLp lp = new DenseLp(2 * size, size * size);
    for (int column = 0; column < size * size; column++) {
      lp.matrix[column / size][column] = 1;
      lp.matrix[size + column % size][column] = 1;
    }
    Arrays.fill(lp.rowLower, size);
    Arrays.fill(lp.rowUpper, size);
    for (double value : centre(lp)) {
      assertEquals(1, value, TOLERANCE);
    }
  }

  @Test
  void anEmptyInteriorGivesTheCentreOfTheRelativeInterior() {
    DenseLp lp = new DenseLp(3, 4);
    lp.row(0, -INFINITY, 4, 1, 2, 0, 0).row(1, 4, INFINITY, 1, 2, 0, 0);
    lp.row(2, -INFINITY, 0, 0, 0, 1, 1);
    assertArrayEquals(new double[] {2, 1, 0, 0}, centre(lp), TOLERANCE);
  }

  @Test
  void anUnboundedRegionGivesAModestInteriorPoint() {
    double[] point = centre(new DenseLp(1, 2).row(0, 1, INFINITY, 1, -1));
    assertTrue(point[1] > 1 && point[0] - point[1] > 2 && point[0] < 1000);
  }

  @ParameterizedTest
  @EnumSource
  void everyFeasibleLpHasAFeasibleCentre(Family family) {
    Seeds.forEach(
        100,
        random -> {
          DenseLp lp = DenseLp.solvable(family, random.nextInt(30), random.nextInt(30), random);
          double[] point = centre(lp);
          double largest = 1;
          for (double[] row : lp.matrix) {
            for (int column = 0; column < row.length; column++) {
              largest = Math.max(largest, Math.abs(row[column] * point[column]));
            }
          }
          assertEquals(0, FeasibilityCheck.worstViolation(lp.problem(), point) / largest, 1e-4);
        });
  }

  private static double[] centre(DenseLp lp) {
    InteriorPoint method = InteriorPoint.forCentre(lp.problem(), new WorkCounter());
    assertEquals(InteriorStatus.CONVERGED, method.solve());
    return method.values();
  }
}
