package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.parabb.lp.LpSolver;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;
import org.parabb.presolve.PresolvedModel.Verdict;
import org.parabb.presolve.edit.Inexact;

/** Presolve must not magnify the rounding of the numbers that it is given. */
class RoundingErrorTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ModelBuilder builder = Model.builder();
  private final Variable x = builder.addContinuous("x", 0, INFINITY);
  private final Variable y = builder.addContinuous("y", 0, INFINITY);

  @Test
  void theErrorOfAnEliminationCoversTheExactResult() {
    RandomStream random = new RandomStream(0);
    MathContext wide = new MathContext(60);
    for (int trial = 0; trial < 2000; trial++) {
      BigDecimal[] exact = new BigDecimal[4];
      Inexact[] typed = new Inexact[exact.length];
      for (int k = 0; k < exact.length; k++) {
        exact[k] = BigDecimal.valueOf(1 + random.nextInt(99_999), random.nextInt(8));
        typed[k] = Inexact.typed(exact[k].doubleValue());
      }
      Inexact result = typed[0].minus(typed[1].over(typed[2]).times(typed[3]));
      BigDecimal truth = exact[0].subtract(exact[1].divide(exact[2], wide).multiply(exact[3]));
      double distance = truth.subtract(new BigDecimal(result.value())).abs().doubleValue();
      assertTrue(distance <= result.error() * (1 + 1e-9), "trial " + trial);
    }
  }

  @Test
  void exactArithmeticLeavesNoError() {
    Inexact result = Inexact.typed(12).over(Inexact.typed(8)).times(Inexact.typed(0.25));
    assertEquals(Inexact.exact(0.375), result);
  }

  @Test
  void nearlyParallelEquationsKeepTheirSolution() {
    builder.addConstraint(x.times(54).plus(y.times(36)).equalTo(27653580));
    builder.addConstraint(x.plus(y.times(0.66667)).equalTo(512103.33604));
    builder.addConstraint(x.times(9).plus(y.times(0.25)).equalTo(4604261));
    assertEquals(3073432, optimum(builder.minimize(x.times(6).plus(y.times(5)))), 1e-3);
  }

  @Test
  void noColumnIsFixedThroughATinyCoefficient() {
    Variable base = builder.addContinuous("base", 41.7, 41.7);
    builder.addConstraint(x.times(4e-9).plus(base.times(8.3)).equalTo(346.1100000144));
    builder.addConstraint(x.times(35).equalTo(126));
    assertEquals(3.6, optimum(builder.minimize(x)), 1e-9);
  }

  @Test
  void aContradictionInTheLastDigitIsLeftToTheSolver() {
    builder.addConstraint(x.times(3).equalTo(1361.33333333333));
    builder.addConstraint(x.times(72e6).equalTo(32672e6));
    assertEquals(4084.0 / 9, optimum(builder.minimize(x)), 1e-9);
  }

  @Test
  void aClearContradictionAmongDecimalsIsStillFound() {
    builder.addConstraint(x.times(0.3).plus(y.times(0.1)).equalTo(0.7));
    builder.addConstraint(x.times(3).plus(y).equalTo(7.01));
    assertEquals(Verdict.INFEASIBLE, Presolve.reduce(builder.build()).verdict());
  }

  @Test
  void integersWithANearlyWholeRatioAreNotMerged() {
    Variable big = builder.addInteger("big", 0, 100_000);
    Variable small = builder.addInteger("small", 0, 10_000);
    builder.addConstraint(
        big.times(488.8888888889).plus(small.times(122.2222222222)).equalTo(26060955.555556074));
    assertTrue(Presolve.reduce(builder.build()).verdict() != Verdict.INFEASIBLE);
  }

  @Test
  void aChainOfBoundsThatWouldOverflowIsNoContradiction() {
    Variable last = x;
    builder.addConstraint(x.atMost(1));
    for (int link = 0; link < 40; link++) {
      Variable next = builder.addContinuous("x" + link, 0, INFINITY);
      builder.addConstraint(next.atMost(last.times(1e9)));
      last = next;
    }
    builder.addConstraint(last.atMost(5));
    assertEquals(5, optimum(builder.maximize(last)));
  }

  private static double optimum(ModelBuilder model) {
    PresolvedModel presolved = Presolve.reduce(model.build());
    return presolved.restore(new LpSolver().solve(presolved.model()).solution()).objective();
  }
}
