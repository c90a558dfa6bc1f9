package org.parabb.lp.interior;

/** The end of the central path: feasible in the primal and the dual, with no gap between them. */
final class Optimum implements Goal {
  /** For the relative residuals and the relative gap. */
  private static final double TOLERANCE = 1e-8;

  private static final double USEFUL_TOLERANCE = 1e-5;

  private final StandardForm form;

  Optimum(StandardForm form) {
    this.form = form;
  }

  @Override
  public double[] cost() {
    return form.cost;
  }

  @Override
  public double finalProduct() {
    return 0;
  }

  /** Takes the reduced costs of least norm, shifted to be positive and balanced (Mehrotra). */
  @Override
  public void startDuals(Iterate point, AugmentedSystem system) {
    Iterate leastSquares = new Iterate(form);
    system.solve(new double[form.rowCount()], form.cost, leastSquares);
    System.arraycopy(leastSquares.rowDuals, 0, point.rowDuals, 0, form.rowCount());
    for (int side = 0; side < form.sideCount(); side++) {
      double reducedCost = -leastSquares.values[form.variable[side]];
      double share = form.isOnlySide(side) ? 1 : 0.5;
      point.sideDuals[side] = share * form.sign[side] * reducedCost;
    }
    StartingPoint.makePositive(point.sideDuals);
    StartingPoint.balance(point);
  }

  @Override
  public double assess(Iterate point, Residuals residuals) {
    double primal = Vectors.dot(form.cost, point.values);
    double dual = Vectors.dot(form.rhs, point.rowDuals) + Vectors.dot(form.bound, point.sideDuals);
    // Infeasibility can hide the products in the difference of the objectives, and the reverse.
    double gap = Math.max(Math.abs(primal - dual), Vectors.dot(point.distances, point.sideDuals));
    double size = Math.min(1, form.costUnit) + Math.abs(form.offset + form.costUnit * primal);
    double infeasibility = Math.max(residuals.primalError, residuals.dualError);
    return Math.max(infeasibility, form.costUnit * gap / size) / TOLERANCE;
  }

  @Override
  public double usefulError() {
    return USEFUL_TOLERANCE / TOLERANCE;
  }
}
