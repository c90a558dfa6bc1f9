package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.view.ProblemView;

/**
 * Fixes the integers of a new incumbent and optimises its continuous columns. It does so in a
 * sub-MIP, because the node's domain seldom holds the incumbent, and presolve leaves little of such
 * an LP. Incumbents that come from an LP gain nothing, so each failure doubles the number that are
 * passed over.
 */
public final class ContinuousPolishing extends SteppedHeuristic {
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
  protected @Nullable Attempt start(HeuristicView view) {
    VectorView incumbent = view.incumbent();
    if (incumbent == null || view.cutOff() >= triedCutOff || !view.allowsSubMip()) {
      return null;
    }
    triedCutOff = view.cutOff();
    if (passedOver++ < passOver || !hasContinuousCost(view)) {
      return null;
    }
    passedOver = 0;
    passOver = 2 * passOver + 1;
    SubMip subMip = startSubMip(view, incumbent);
    return () -> {
      boolean paused = subMip.advance() == SubMip.State.PAUSED;
      if (view.hasImproved()) {
        triedCutOff = view.cutOff();
        passOver = 0;
      }
      return paused;
    };
  }

  private static boolean hasContinuousCost(HeuristicView view) {
    ProblemView problem = view.problem();
    view.work().add(problem.columnCount());
    for (int column = 0; column < problem.columnCount(); column++) {
      if (!problem.isInteger(column) && problem.cost(column) != 0) {
        return true;
      }
    }
    return false;
  }

  private static SubMip startSubMip(HeuristicView view, VectorView incumbent) {
    ProblemView problem = view.problem();
    double[] lower = new double[problem.columnCount()];
    double[] upper = new double[problem.columnCount()];
    Arrays.setAll(lower, problem::lower);
    Arrays.setAll(upper, problem::upper);
    for (int k = 0; k < view.integerCount(); k++) {
      int column = view.integerColumn(k);
      lower[column] = Columns.clamp(problem, column, Math.rint(incumbent.get(column)));
      upper[column] = lower[column];
    }
    view.work().add(5L * lower.length);
    return view.startSubMip(lower, upper, 1);
  }
}
