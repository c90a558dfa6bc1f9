package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Tiny reduced costs that are real, and large ones that are rounding noise. */
class DualNoiseTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_PRIZES = 17;

  @ParameterizedTest
  @CsvSource({"1e-4, 1e-2", "1e-4, 1e-3", "1e-4, 1e-4", "1e-4, 2e-5", "1, 1e-4", "1, 2e-5"})
  void aSmallCostIsFollowedThroughWeakLinks(double prize, double link) {
    Simplex simplex = chain(prize, link, 1);
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    assertEquals(1 - prize * MOST_PRIZES, simplex.solution().bound(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 1e-2", "1e-4, 1e-3", "1e-4, 1e-4", "1e-4, 2e-5", "1, 1e-4", "1, 2e-5"})
  void aCutOffAboveTheOptimumIsNotReachedThroughWeakLinks(double prize, double link) {
    Simplex simplex = chain(prize, link, 1);
    simplex.setCutOff(1 - prize * MOST_PRIZES / 2);
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    assertEquals(1 - prize * MOST_PRIZES, simplex.solution().bound(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 2e-5", "1e-4, 1e-4", "1, 2e-5"})
  void aWeakLinkEndsARayBesideAStrongOne(double prize, double link) {
    for (double strong = 1e2; strong <= 1e8; strong *= 10) {
      Simplex simplex = chain(prize, link, strong);
      assertEquals(LpStatus.OPTIMAL, simplex.solve());
      assertEquals(1 - prize * MOST_PRIZES, simplex.solution().bound(), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-4", "2e-5", "1e-5", "2e-6"})
  void aDemandIsMetThroughWeakLinks(double link) {
    Simplex simplex = chain(0, link, 1);
    simplex.setBounds(0, 1, MOST_PRIZES);
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    assertEquals(1, simplex.solution().bound(), 1e-9);
  }

  @Test
  void aBasicColumnHasNoSlopeBesideAHugeCost() {
    double loudestNoise = 0;
    for (int seed = 0; seed < 100; seed++) {
      Simplex simplex = penalised(new RandomStream(seed));
      assertEquals(LpStatus.OPTIMAL, simplex.solve());
      for (int column = 0; column < simplex.columnCount(); column++) {
        if (simplex.isColumnBasic(column)) {
          assertEquals(0, simplex.solution().provenSlope(column), 0);
          loudestNoise = Math.max(loudestNoise, Math.abs(simplex.solution().reducedCost(column)));
        }
      }
    }
    assertTrue(loudestNoise > 1e-3, "these LPs must have noise to ignore");
  }

  /**
   * Returns the chain, unscaled as if other rows kept scaling from mending its links. It starts
   * with supply nonbasic, at a reduced cost of the prize times the link squared.
   */
  private static Simplex chain(double prize, double link, double strong) {
    Simplex simplex = relax(chainModel(prize, link, strong), chainModel(1, 1, 1));
    simplex.setBasis(
        new boolean[] {true, true, false, true, false},
        new boolean[3],
        new double[] {0, 0, 0, 0, 1});
    return simplex;
  }

  /** Prizes need stock, and stock needs supply, which is free and drags waste along. */
  private static Model chainModel(double prize, double link, double strong) {
    ModelBuilder builder = Model.builder();
    Variable prizes = builder.addContinuous("prizes", 0, MOST_PRIZES);
    Variable stock = builder.addContinuous("stock", 0, INFINITY);
    Variable supply = builder.addContinuous("supply", 0, INFINITY);
    Variable waste = builder.addContinuous("waste", 0, INFINITY);
    Variable other = builder.addContinuous("other", 1, 2);
    builder.addConstraint(prizes.atMost(stock.times(link)));
    builder.addConstraint(stock.atMost(supply.times(link)));
    builder.addConstraint(waste.atLeast(supply.times(strong)));
    return builder.minimize(other.minus(prizes.times(prize))).build();
  }

  /** Two flows, one behind a big-M, fall short of a demand, and the rest is dear. */
  private static Simplex penalised(RandomStream random) {
    ModelBuilder builder = Model.builder();
    Variable open = builder.addContinuous("open", 0, 1);
    Variable first = builder.addContinuous("first", 0, INFINITY);
    Variable second = builder.addContinuous("second", 0, INFINITY);
    Variable unmet = builder.addContinuous("unmet", 0, INFINITY);
    builder.addConstraint(first.atMost(open.times(5e8)));
    builder.addConstraint(first.plus(second.times(2 + random.nextDouble())).atMost(4));
    builder.addConstraint(first.times(2 + random.nextDouble()).plus(second).atMost(4));
    builder.addConstraint(first.plus(second).plus(unmet).atLeast(9));
    Model model = builder.minimize(open.times(100).plus(unmet.times(1.6e13))).build();
    return relax(model, model);
  }

  private static Simplex relax(Model model, Model scaledLike) {
    WorkCounter work = new WorkCounter();
    Scaling scaling = Scaling.of(Problems.minimising(scaledLike), work);
    return new Simplex(Problems.minimising(model), scaling, work, 0);
  }
}
