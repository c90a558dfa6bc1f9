package org.parabb.heuristics.neighbourhood;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.engine.Attempt;
import org.parabb.heuristics.engine.BuiltInHeuristic;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.engine.SubMip;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.core.Problem;

/**
 * Fixes the integers of a new incumbent and optimises its continuous columns. It does so in a
 * sub-MIP, because the node's domain seldom holds the incumbent, and presolve leaves little of such
 * an LP. Incumbents that come from an LP gain nothing, so each failure doubles the number that are
 * passed over.
 */
public final class ContinuousPolishing extends BuiltInHeuristic {
  private double triedCutOff = Double.POSITIVE_INFINITY;
  private int passOver;
  private int passedOver;

  /** Creates the heuristic. */
  public ContinuousPolishing() {
    super("continuous-polishing", 1050, 0.3);
  }

  @Override
  public boolean needsRelaxation() {
    return false;
  }

  @Override
  protected @Nullable Attempt start(SearchContext context) {
    double[] incumbent = context.incumbent();
    if (incumbent == null || context.cutOff() >= triedCutOff || !context.allowsSubMip()) {
      return null;
    }
    triedCutOff = context.cutOff();
    if (passedOver++ < passOver || !hasContinuousCost(context)) {
      return null;
    }
    passedOver = 0;
    passOver = 2 * passOver + 1;
    SubMip subMip = startSubMip(context, incumbent);
    return () -> {
      boolean paused = subMip.advance() == SubMip.State.PAUSED;
      if (context.hasImproved()) {
        triedCutOff = context.cutOff();
        passOver = 0;
      }
      return paused;
    };
  }

  private static boolean hasContinuousCost(SearchContext context) {
    Problem problem = context.problem();
    context.addWork(problem.columnCount());
    for (int column = 0; column < problem.columnCount(); column++) {
      if (!problem.integer()[column] && problem.cost()[column] != 0) {
        return true;
      }
    }
    return false;
  }

  private static SubMip startSubMip(SearchContext context, double[] incumbent) {
    Problem problem = context.problem();
    double[] lower = problem.lower().clone();
    double[] upper = problem.upper().clone();
    for (int column : context.integerColumns()) {
      lower[column] = Columns.clamp(problem, column, Math.rint(incumbent[column]));
      upper[column] = lower[column];
    }
    context.addWork(5L * lower.length);
    return context.startSubMip(lower, upper, 1);
  }
}
