package com.example.cuts;

import java.util.Locale;
import org.parabb.cuts.loop.CutLoop;
import org.parabb.cuts.loop.StrengthenedModel;
import org.parabb.lp.LpResult;
import org.parabb.lp.LpSolver;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;

/** Strengthens a lot-sizing model until an LP solver alone finds its optimum. */
public final class Main {
  private static final double[] DEMANDS = {30, 25, 15, 47, 34, 10};
  private static final double SET_UP_COST = 100;
  private static final double CAPACITY = 200;

  private Main() {}

  public static void main(String[] arguments) {
    Model model = lotSizing();
    StrengthenedModel result = new CutLoop().withWorkLimit(10).strengthen(model);
    System.out.printf(
        Locale.ROOT,
        "%d cuts in %d rounds raise the bound from %.1f to %.1f%n",
        result.cuts().size(),
        result.rounds(),
        result.boundBefore(),
        result.boundAfter());
    check(result.verdict() == StrengthenedModel.Verdict.FINISHED, "the loop finishes");

    LpResult plain = new LpSolver().solve(model.relaxed());
    check(
        !SolutionChecker.isFeasible(model, plain.solution().values()),
        "the plain LP is fractional");
    LpResult strong = new LpSolver().solve(result.model().relaxed());
    check(
        SolutionChecker.isFeasible(model, strong.solution().values()),
        "the new LP solves the model");
    System.out.printf(Locale.ROOT, "the best plan costs %.1f%n", strong.objective().orElseThrow());
  }

  /**
   * Each period's demand is met from stock, which costs one a unit, or from a new production run.
   */
  private static Model lotSizing() {
    ModelBuilder builder = Model.builder();
    Variable[] setUp = builder.addBinaries("setUp", DEMANDS.length);
    Variable[] make = builder.addContinuous("make", DEMANDS.length, 0, CAPACITY);
    Variable[] stock = builder.addContinuous("stock", DEMANDS.length, 0, CAPACITY);
    for (int period = 0; period < DEMANDS.length; period++) {
      Expression supply = period == 0 ? make[0] : make[period].plus(stock[period - 1]);
      builder.addConstraint(supply.minus(stock[period]).equalTo(DEMANDS[period]));
      builder.addConstraint(make[period].atMost(setUp[period].times(CAPACITY)));
    }
    return builder
        .minimize(Expression.sum(setUp).times(SET_UP_COST).plus(Expression.sum(stock)))
        .build();
  }

  private static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("expected that " + claim);
    }
  }
}
