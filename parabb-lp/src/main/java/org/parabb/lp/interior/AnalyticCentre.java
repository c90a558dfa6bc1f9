package org.parabb.lp.interior;

import java.util.Arrays;

/**
 * The feasible point that maximises the sum of the logarithms of its distances to the sides. With
 * no objective, it is the point of the central path where every product {@code t z} is one.
 *
 * <p>Two things make it exist for every feasible LP. The primal residuals are held once they are
 * within the tolerance, which leaves a thin interior where there is none; the result is then close
 * to the centre of the relative interior. And a slight cost on each distance that has no opposite
 * side holds back the point where the region is unbounded.
 */
final class AnalyticCentre implements Goal {
  private static final double FEASIBILITY = 1e-6;

  /** How far each product may be from one; about the relative error of each distance. */
  private static final double CENTRALITY = 0.05;

  /** The cost of an unopposed distance of its starting length, against one for its logarithm. */
  private static final double RESTRAINT = 1e-2;

  /** The error of a feasible point, however badly centred, stays below this. */
  private static final double FEASIBLE_ERROR = 1000;

  private final StandardForm form;
  private final double[] cost;

  AnalyticCentre(StandardForm form) {
    this.form = form;
    cost = new double[form.variableCount()];
  }

  @Override
  public double[] cost() {
    return cost;
  }

  @Override
  public double finalProduct() {
    return 1;
  }

  @Override
  public void startDuals(Iterate point, AugmentedSystem system) {
    for (int side = 0; side < form.sideCount(); side++) {
      point.sideDuals[side] = 1 / point.distances[side];
      if (form.isOnlySide(side)) {
        cost[form.variable[side]] = form.sign[side] * RESTRAINT / point.distances[side];
      }
    }
  }

  @Override
  public double assess(Iterate point, Residuals residuals) {
    if (residuals.primalError > FEASIBILITY) {
      return FEASIBLE_ERROR * residuals.primalError / FEASIBILITY;
    }
    if (residuals.primalError < FEASIBILITY / 2) {
      Arrays.fill(residuals.rows, 0);
      Arrays.fill(residuals.sides, 0);
    }
    double deviation = 0;
    for (int side = 0; side < form.sideCount(); side++) {
      double dual = point.sideDuals[side];
      int variable = form.variable[side];
      boolean isNearest =
          form.isOnlySide(side) || point.distances[side] <= point.distances[opposite(side)];
      // The nearest side's dual could take up the variable's dual residual.
      double doubt = isNearest ? Math.abs(residuals.variables[variable]) : 0;
      double distance = point.distances[side];
      deviation = Math.max(deviation, Math.abs(distance * dual - 1) + distance * doubt);
    }
    double error = deviation / CENTRALITY;
    return FEASIBLE_ERROR * error / (FEASIBLE_ERROR + error);
  }

  @Override
  public double usefulError() {
    return FEASIBLE_ERROR;
  }

  private int opposite(int side) {
    return form.sign[side] > 0 ? side + 1 : side - 1;
  }
}
