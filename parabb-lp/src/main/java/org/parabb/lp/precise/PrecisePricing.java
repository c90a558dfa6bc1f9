package org.parabb.lp.precise;

import org.parabb.model.core.WorkCounter;

/**
 * The reduced costs of one iteration of the {@link PreciseSimplex}. While a basic variable is out
 * of bounds, the objective is the sum of such violations.
 *
 * <p>A variable's <em>potential</em> is its reduced cost times the room that it has to improve the
 * objective. The objective less the sum of all potentials is a lower bound.
 */
final class PrecisePricing {
  static final int NONE = -1;

  /** A move is far if it takes a column this far, and beyond ten times the present point. */
  private static final double FAR = 1e9;

  /** For each position, 1 if its variable is above its range, -1 if below, and else 0. */
  final int[] violationSign;

  final boolean isFeasible;
  final double objective;
  final BigFloat[] rowDuals;

  /** The reduced costs of the nonbasic variables; zero for the basic ones. */
  final double[] reducedCost;

  private final WidenedLp lp;
  private final PreciseBasis basis;
  private final WorkCounter work;
  private final double[] potential;

  PrecisePricing(WidenedLp lp, PreciseBasis basis, WorkCounter work) {
    this.lp = lp;
    this.basis = basis;
    this.work = work;
    violationSign = new int[lp.rowCount];
    double violation = measureViolations();
    isFeasible = violation == 0;
    objective = isFeasible ? trueObjective() : violation;
    BigFloat[] basicCosts = new BigFloat[lp.rowCount];
    for (int position = 0; position < basicCosts.length; position++) {
      basicCosts[position] =
          isFeasible ? lp.cost(basis.basic[position]) : BigFloat.of(violationSign[position]);
    }
    rowDuals = basis.solveDuals(basicCosts);
    reducedCost = new double[lp.variableCount()];
    potential = new double[lp.variableCount()];
    for (int variable = 0; variable < reducedCost.length; variable++) {
      if (!basis.isBasic[variable]) {
        price(variable);
      }
    }
    work.add(2L * BigFloat.TICKS * lp.variableCount());
  }

  private double measureViolations() {
    double sum = 0;
    for (int position = 0; position < lp.rowCount; position++) {
      int variable = basis.basic[position];
      for (int direction = -1; direction <= 1; direction += 2) {
        double excess = -lp.room(variable, basis.value[variable], direction);
        if (excess > lp.tolerance(variable)) {
          violationSign[position] = direction;
          sum += excess;
        }
      }
    }
    return sum;
  }

  private double trueObjective() {
    BigFloat negated = BigFloat.ZERO;
    for (int column = 0; column < lp.columnCount; column++) {
      negated = negated.minusProduct(lp.cost(column), basis.value[column]);
    }
    return -negated.toDouble();
  }

  private void price(int variable) {
    BigFloat[] sum = {isFeasible ? lp.cost(variable) : BigFloat.ZERO};
    work.add(lp.column(variable).subtractDot(rowDuals, sum, 0));
    reducedCost[variable] = sum[0].toDouble();
    if (reducedCost[variable] != 0) {
      double room = lp.room(variable, basis.value[variable], direction(variable));
      potential[variable] = Math.abs(reducedCost[variable]) * Math.max(0, room);
    }
  }

  /** Returns whether a variable improves the objective by moving up (1) or down (-1). */
  int direction(int variable) {
    return reducedCost[variable] < 0 ? 1 : -1;
  }

  double totalPotential() {
    double sum = 0;
    for (double each : potential) {
      sum += each;
    }
    work.add(potential.length);
    return sum;
  }

  /** Returns the variable that gains most in a unit step, or by Bland's rule the first to gain. */
  int choose(boolean first) {
    int best = NONE;
    double bestGain = 0;
    for (int variable = 0; variable < potential.length && !(first && best != NONE); variable++) {
      double gain = Math.min(potential[variable], Math.abs(reducedCost[variable]));
      if (gain > bestGain) {
        bestGain = gain;
        best = variable;
      }
    }
    work.add(2L * potential.length);
    return best;
  }

  /**
   * Returns whether a variable's reduced cost may stem from the data's noise alone, and would lead
   * far away: to a point, or along a ray, that the user's numbers do not have.
   *
   * @param step how far the variable can move
   */
  boolean leadsAstray(int variable, BigFloat[] column, double step) {
    double noise =
        basis.noise(variable, column, rowDuals) + (isFeasible ? lp.costNoise(variable) : 0);
    double speed = variable < lp.columnCount ? 1 : 0;
    double size = 0;
    for (int position = 0; position < column.length; position++) {
      int other = basis.basic[position];
      if (other < lp.columnCount) {
        noise += isFeasible ? column[position].magnitude() * lp.costNoise(other) : 0;
        speed = Math.max(speed, column[position].magnitude());
        size = Math.max(size, basis.value[other].magnitude());
      }
    }
    return Math.abs(reducedCost[variable]) <= noise && step * speed > FAR + 10 * size;
  }

  /** Sets a variable's reduced cost to zero. */
  void dismiss(int variable) {
    reducedCost[variable] = 0;
    potential[variable] = 0;
  }
}
