package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.lp.factor.IndexedVector;
import org.parabb.model.numerics.Tolerances;

/**
 * Chooses the entering variable of the {@link PrimalSimplex} by Devex pricing (Harris): the largest
 * squared reduced cost over a weight that estimates the squared length of the variable's edge.
 */
final class EnteringColumnPricer {
  static final int NONE = -1;

  /** Devex weights only grow; past this they say little, and a new reference frame begins. */
  private static final double LARGEST_WEIGHT = 1e7;

  private final Tableau tableau;
  private final Variables variables;
  private final DualProof proof;

  /** Scratch space for a solved column. */
  private final IndexedVector column;

  /** A superset of the dual infeasible variables. */
  private final IntArrayList candidates = new IntArrayList();

  private boolean[] isCandidate = new boolean[0];
  private double[] weight = new double[0];
  private int nextDoubtful;

  EnteringColumnPricer(Tableau tableau, DualProof proof, IndexedVector column) {
    this.tableau = tableau;
    this.proof = proof;
    this.column = column;
    variables = tableau.variables;
  }

  /** Returns whether any reduced cost has the wrong sign, and if so begins a reference frame. */
  boolean start() {
    if (variables.count > weight.length) {
      weight = new double[variables.unit.length];
      isCandidate = new boolean[weight.length];
    }
    double worst = findCandidates();
    nextDoubtful = 0;
    if (candidates.isEmpty() && (!proof.mayBeReal(worst) || findDrowned() == NONE)) {
      return false;
    }
    Arrays.fill(weight, 1);
    return true;
  }

  /** Returns the entering variable, or {@link #NONE} if the basis is dual feasible. */
  int choose() {
    int best = bestCandidate();
    return best == NONE ? findDrowned() : best;
  }

  /** Follows a pivot, after the reduced costs have. */
  void update(PivotRow pivotRow, int entering, int leaving, double pivot) {
    double pivotWeight = weight[entering] / (pivot * pivot);
    for (int k = 0; k < pivotRow.count; k++) {
      int variable = pivotRow.variables[k];
      double entry = pivotRow.values[k];
      weight[variable] = Math.max(weight[variable], pivotWeight * entry * entry);
      consider(variable);
    }
    weight[leaving] = Math.max(1, pivotWeight);
    consider(leaving);
    if (pivotWeight > LARGEST_WEIGHT) {
      Arrays.fill(weight, 1);
    }
    tableau.work.add(8L * pivotRow.count);
  }

  /** Lists the attractive variables, and returns the largest dual infeasibility of any. */
  double findCandidates() {
    for (int k = 0; k < candidates.size(); k++) {
      isCandidate[candidates.getInt(k)] = false;
    }
    candidates.clear();
    double worst = 0;
    for (int variable = 0; variable < variables.count; variable++) {
      double infeasibility = variables.dualInfeasibility(variable);
      if (infeasibility > 0) {
        worst = Math.max(worst, infeasibility);
        consider(variable);
      }
    }
    tableau.work.add(2L * variables.count);
    return worst;
  }

  private void consider(int variable) {
    if (isAttractive(variable) && !isCandidate[variable]) {
      isCandidate[variable] = true;
      candidates.add(variable);
    }
  }

  private boolean isAttractive(int variable) {
    double infeasibility = variables.dualInfeasibility(variable);
    return infeasibility > proof.noise()
        && (infeasibility > Tolerances.LP_DUAL + proof.noise()
            || infeasibility > proof.dualTolerance(variable));
  }

  private int bestCandidate() {
    int[] listed = candidates.elements();
    int best = NONE;
    double bestMerit = 0;
    int kept = 0;
    for (int k = 0; k < candidates.size(); k++) {
      int variable = listed[k];
      if (!isAttractive(variable)) {
        isCandidate[variable] = false;
        continue;
      }
      listed[kept++] = variable;
      double squared = variables.dual[variable] * variables.dual[variable];
      if (squared > bestMerit * weight[variable]) {
        bestMerit = squared / weight[variable];
        best = variable;
      }
    }
    tableau.work.add(20 + 5L * candidates.size());
    candidates.size(kept);
    return best;
  }

  /**
   * Looks for an attractive variable among those that only the noise of larger costs excuses. Its
   * own column shows which costs have a part in its reduced cost. One run makes one pass.
   */
  private int findDrowned() {
    for (; nextDoubtful < variables.count; nextDoubtful++) {
      double infeasibility = variables.dualInfeasibility(nextDoubtful);
      if (proof.mayBeReal(infeasibility)
          && infeasibility > proof.harmless(nextDoubtful)
          && isReducedCostReal(nextDoubtful)) {
        return nextDoubtful;
      }
    }
    return NONE;
  }

  private boolean isReducedCostReal(int variable) {
    tableau.solveColumn(variable, column);
    double reducedCost = variables.cost[variable];
    double magnitude = Math.abs(reducedCost);
    for (int k = 0; k < column.count(); k++) {
      int row = column.indices()[k];
      double cost = variables.cost[tableau.basic[row]];
      reducedCost -= cost * column.values()[row];
      magnitude += Math.abs(cost) * Math.max(1, Math.abs(column.values()[row]));
    }
    tableau.work.add(4L * column.count());
    return reducedCost * Math.signum(variables.dual[variable])
        > Math.min(Tolerances.LP_DUAL, DualProof.LEAST_NOISE * magnitude)
            + PrimalSimplex.NOISE * magnitude;
  }
}
