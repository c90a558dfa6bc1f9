package org.parabb.lp.interior;

/**
 * Mehrotra's starting point: least-squares solutions of the primal and the dual equations, with the
 * distances and their duals shifted well inside the positive orthant.
 */
final class StartingPoint {
  /** The most negative component ends up at half its magnitude on the positive side. */
  private static final double OVERSHOOT = 1.5;

  private StartingPoint() {}

  /** Projects the point of the bounds that is nearest to zero onto the equations. */
  static void setPrimal(StandardForm form, AugmentedSystem system, Iterate point) {
    double[] negatedGuess = new double[form.variableCount()];
    for (int side = 0; side < form.sideCount(); side++) {
      if (form.bound[side] > 0) {
        negatedGuess[form.variable[side]] = -form.sign[side] * form.bound[side];
      }
    }
    Iterate projection = new Iterate(form);
    system.solve(form.rhs, negatedGuess, projection);
    System.arraycopy(projection.values, 0, point.values, 0, form.variableCount());
    for (int side = 0; side < form.sideCount(); side++) {
      double value = point.values[form.variable[side]];
      point.distances[side] = form.sign[side] * value - form.bound[side];
    }
    makePositive(point.distances);
  }

  /** Shifts all components by one amount, so that none is below one. */
  static void makePositive(double[] values) {
    double lowest = 0;
    for (double value : values) {
      lowest = Math.min(lowest, value);
    }
    shift(values, 1 - OVERSHOOT * lowest);
  }

  /** Shifts the distances and their duals further, so that no product is far below the mean. */
  static void balance(Iterate point) {
    double products = Vectors.dot(point.distances, point.sideDuals);
    double distanceShift = products / (2 * sum(point.sideDuals));
    double dualShift = products / (2 * sum(point.distances));
    shift(point.distances, distanceShift);
    shift(point.sideDuals, dualShift);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static void shift(double[] values, double amount) {
    for (int index = 0; index < values.length; index++) {
      values[index] += amount;
    }
  }
}
