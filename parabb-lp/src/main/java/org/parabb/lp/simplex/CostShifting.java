package org.parabb.lp.simplex;

import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;

/**
 * Changes to the working costs that keep the dual simplex moving: a random perturbation against
 * degeneracy, and shifts that absorb dual infeasibilities. Both touch only nonbasic variables, so
 * the row duals stay as they are. The primal simplex cleans up once the true costs are back.
 */
final class CostShifting {
  /** Well above the dual tolerance, so that ties break, yet too small to change most optima. */
  private static final double PERTURBATION = 5e-6;

  /** A wrong sign this small is rounding noise, not worth a change of cost. */
  private static final double NOISE = 1e-12;

  private final Tableau tableau;
  private final Variables variables;
  private final RandomStream random;

  CostShifting(Tableau tableau, RandomStream random) {
    this.tableau = tableau;
    this.random = random;
    variables = tableau.variables;
  }

  /** Moves each nonbasic reduced cost a little further to its feasible side. */
  void perturb() {
    for (int variable = 0; variable < variables.count; variable++) {
      if (variables.move[variable] != 0 && !variables.isFree(variable)) {
        double magnitude = 1 + Math.min(Math.abs(variables.trueCost[variable]), 100);
        double amount = PERTURBATION * magnitude * (1 + random.nextDouble());
        shift(variable, variables.move[variable] * amount);
      }
    }
    tableau.work.add(6L * variables.count);
  }

  /** Makes an entering variable's reduced cost zero, where its sign would give a step backwards. */
  void zeroDual(int variable) {
    if (Math.abs(variables.dual[variable]) > NOISE) {
      shift(variable, -variables.dual[variable]);
    }
    variables.dual[variable] = 0;
  }

  /** Mends every reduced cost of the wrong sign, by a flip or else by a shift. */
  void makeDualFeasible() {
    if (flipInfeasible() > 0) {
      shiftInfeasible();
    }
  }

  /** Flips the boxed variables of the wrong sign, and returns how many others have it. */
  int flipInfeasible() {
    int remaining = 0;
    for (int variable = 0; variable < variables.count; variable++) {
      if (variables.dualInfeasibility(variable) > Tolerances.LP_DUAL) {
        if (variables.isBoxed(variable)) {
          variables.place(variable, variables.dual[variable] < 0);
        } else {
          remaining++;
        }
      }
    }
    tableau.work.add(2L * variables.count);
    return remaining;
  }

  /** Shifts the cost of every variable that is dual infeasible. */
  void shiftInfeasible() {
    for (int variable = 0; variable < variables.count; variable++) {
      shiftIfInfeasible(variable);
    }
    tableau.work.add(2L * variables.count);
  }

  void shiftIfInfeasible(int variable) {
    if (variables.dualInfeasibility(variable) > Tolerances.LP_DUAL) {
      double margin =
          variables.isFree(variable) ? 0 : Tolerances.LP_DUAL * (1 + random.nextDouble());
      shift(variable, variables.move[variable] * margin - variables.dual[variable]);
    }
  }

  private void shift(int variable, double amount) {
    variables.cost[variable] += amount;
    variables.dual[variable] += amount;
    tableau.costsModified = true;
  }
}
