package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * Tableau entries far below the pivot tolerance that end a ray or mend a row. In each model prizes
 * need stock and stock needs supply, so the entry is the link squared.
 */
class TinyEntryTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_PRIZES = 17;
  private static final int SEEDS = 200;

  // Columns of the echo model.
  private static final int PRIZES = 0;
  private static final int SUPPLY = 3;

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 2e-5, 1e-5})
  void aWeakLinkEndsARayThatOwesItNoGain(double link) {
    for (double strong = 1e2; strong <= 1e8; strong *= 10) {
      Simplex simplex = started(paidSupply(link, strong), paidSupply(1, 1));
      assertEquals(LpStatus.OPTIMAL, simplex.solve());
      assertEquals(1, simplex.solution().bound() / (-MOST_PRIZES / link / link), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-5, 3e-5})
  void costsThatCancelGiveNoRay(double link) {
    Simplex simplex = started(byProducts(link, 1e5), byProducts(1, 1));
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
  }

  @Test
  void louderNoiseDoesNotHideTheEntryThatMendsARow() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Simplex simplex = startedEcho(seed, 1, INFINITY, 0);
      assertEquals(LpStatus.OPTIMAL, simplex.solve(), "seed " + seed);
      assertTrue(simplex.isColumnBasic(SUPPLY), "seed " + seed);
    }
  }

  @Test
  void noiseMendsNoRow() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertEquals(LpStatus.INFEASIBLE, startedEcho(seed, 1, 0, 0).solve(), "seed " + seed);
    }
  }

  @Test
  void noiseEndsNoRay() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertEquals(LpStatus.UNBOUNDED, startedEcho(seed, 0, 0, 1).solve(), "seed " + seed);
    }
  }

  private static Simplex startedEcho(int seed, double prizesDue, double mostSupply, double gain) {
    RandomStream random = new RandomStream(seed);
    Model model =
        echo(4e-6, 1e5 * (1 + random.nextDouble()), 1e6 * (1 + random.nextDouble()), gain);
    Simplex simplex = started(model, echo(1, 1, 1, gain));
    simplex.setBounds(PRIZES, prizesDue, MOST_PRIZES);
    simplex.setBounds(SUPPLY, 0, mostSupply);
    return simplex;
  }

  /** Supply pays, but forces stock and prizes up, and drags waste along. */
  private static Model paidSupply(double link, double strong) {
    ModelBuilder builder = Model.builder();
    Variable prizes = builder.addContinuous("prizes", 0, MOST_PRIZES);
    Variable stock = builder.addContinuous("stock", 0, INFINITY);
    Variable waste = builder.addContinuous("waste", 0, INFINITY);
    Variable supply = builder.addContinuous("supply", 0, INFINITY);
    builder.addConstraint(prizes.atLeast(stock.times(link)));
    builder.addConstraint(stock.atLeast(supply.times(link)));
    builder.addConstraint(waste.atLeast(supply.times(strong)));
    return builder.maximize(supply).build();
  }

  /** Two by-products pay for the supply, exactly but for rounding, so only the prizes gain. */
  private static Model byProducts(double link, double strong) {
    ModelBuilder builder = Model.builder();
    Variable prizes = builder.addContinuous("prizes", 0, MOST_PRIZES);
    Variable stock = builder.addContinuous("stock", 0, INFINITY);
    Variable waste = builder.addContinuous("waste", 0, INFINITY);
    Variable first = builder.addContinuous("first", 0, INFINITY);
    Variable second = builder.addContinuous("second", 0, INFINITY);
    Variable supply = builder.addContinuous("supply", 0, INFINITY);
    builder.addConstraint(prizes.atMost(stock.times(link)));
    builder.addConstraint(stock.atMost(supply.times(link)));
    builder.addConstraint(waste.atLeast(supply.times(strong)));
    builder.addConstraint(first.atMost(supply));
    builder.addConstraint(second.atMost(supply));
    return builder
        .maximize(prizes.plus(first.times(0.1)).plus(second.times(0.2)).minus(supply.times(0.3)))
        .build();
  }

  /** The echo adds to the prizes by way of the stock, and takes as much off. */
  private static Model echo(double link, double toExtra, double toStock, double gain) {
    ModelBuilder builder = Model.builder();
    Variable prizes = builder.addContinuous("prizes", 0, MOST_PRIZES);
    Variable stock = builder.addContinuous("stock", 0, INFINITY);
    Variable extra = builder.addContinuous("extra", 0, INFINITY);
    Variable supply = builder.addContinuous("supply", 0, INFINITY);
    Variable echo = builder.addContinuous("echo", 0, INFINITY);
    double fromPrizes = link * toExtra * toStock;
    builder.addConstraint(prizes.plus(echo.times(fromPrizes)).atMost(stock.times(link)));
    builder.addConstraint(stock.atMost(supply.times(link).plus(extra.times(toStock))));
    builder.addConstraint(extra.atMost(echo.times(toExtra)));
    return builder.maximize(echo.times(gain)).build();
  }

  /** Starts with the first columns basic, unscaled as if other rows kept the links from mending. */
  private static Simplex started(Model model, Model scaledLike) {
    WorkCounter work = new WorkCounter();
    Scaling scaling = Scaling.of(Problems.minimising(scaledLike), work);
    Simplex simplex = new Simplex(Problems.minimising(model), scaling, work, 0);
    boolean[] isBasic = new boolean[model.columnCount()];
    Arrays.fill(isBasic, 0, model.rowCount(), true);
    simplex.setBasis(isBasic, new boolean[model.rowCount()], new double[isBasic.length]);
    return simplex;
  }
}
