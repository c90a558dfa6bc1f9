package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Status;
import org.parabb.model.Variable;

class TrivialPointsTest {
  private static Result firstRound(double coefficient, double side) {
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 2);
    builder.addConstraint(
        "cover",
        Expression.weightedSum(new double[] {coefficient, coefficient}, take).atLeast(side));
    builder.minimize(Expression.weightedSum(new double[] {2, 3}, take));
    return new Solver(Options.defaults().with(Option.WORK_LIMIT, 1e-9)).solve(builder.build());
  }

  @Test
  void aCoverHasASolutionBeforePresolve() {
    Result result = firstRound(1, 1);
    assertEquals(Status.WORK_LIMIT, result.status());
    assertEquals(5, result.objective().orElseThrow());
  }

  @Test
  void aPointThatNeedsTheToleranceIsPassedOver() {
    assertEquals(5, firstRound(1e-7, 1e-7).objective().orElseThrow());
  }

  @Test
  void thePointNearestToZeroIsTriedWhereZeroIsOutOfBounds() {
    ModelBuilder builder = Model.builder();
    Variable up = builder.addInteger("up", 2, 9);
    Variable down = builder.addInteger("down", -9, -3);
    builder.addConstraint("near", up.minus(down).atMost(5));
    builder.minimize(up.plus(down));
    Result result =
        new Solver(Options.defaults().with(Option.WORK_LIMIT, 1e-9)).solve(builder.build());
    assertEquals(-1, result.objective().orElseThrow());
  }
}
