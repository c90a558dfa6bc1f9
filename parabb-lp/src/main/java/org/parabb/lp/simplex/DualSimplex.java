package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.parabb.lp.factor.IndexedVector;
import org.parabb.model.numerics.Tolerances;

/**
 * The iterations of the bounded dual simplex method. From a dual feasible basis, each one takes a
 * primal infeasible variable out and raises the objective, until the basis is primal feasible for
 * the working bounds. It can stop between any two iterations and go on later.
 */
final class DualSimplex {
  /** The smallest pivots allowed on a fresh, a young and an old factorisation. */
  private static final double FRESH_PIVOT_TOLERANCE = DualProof.FARKAS_ZERO;

  private static final double YOUNG_PIVOT_TOLERANCE = 3e-8;
  private static final double OLD_PIVOT_TOLERANCE = 1e-6;
  private static final int YOUNG_UPDATES = 20;

  /** The relative difference of the pivot by row and by column that calls for a new LU. */
  private static final double DRIFT = 1e-7;

  /** The difference at which, even on a new LU, the pivot is noise. */
  private static final double HOPELESS_DRIFT = 1e-3;

  /** Warm starts mostly end in a few steps; costs are perturbed after this many of length zero. */
  private static final int DEGENERATE_STEPS = 8;

  /** Perturbed costs that still stall this long are perturbed again. */
  private static final int STALLED_STEPS = 500;

  private static final int MOST_TROUBLES = 50;

  /** Two steps of an iteration run at once if each took this long in the last. */
  private static final long LEAST_OVERLAP_TICKS = 40_000;

  /** The working objective, which rises. */
  double objective;

  private final Tableau tableau;
  private final Variables variables;
  private final CostShifting shifting;
  private final DualProof proof;
  private final LeavingRowPricer pricer;
  private final PivotRow pivotRow;
  private final BoundFlippingRatioTest ratioTest;
  private final DualEdgeWeights edgeWeights;
  private final TinyEntries tinyEntries;
  private final IndexedVector column = new IndexedVector();

  private long pricingTicks;
  private int degenerateSteps;
  private int perturbAfter;
  private int troubles;
  private boolean rejectedRows;
  private long nextCutOffCheck;
  private int cutOffCheckInterval;

  DualSimplex(Tableau tableau, PivotRow pivotRow, CostShifting shifting, DualProof proof) {
    this.tableau = tableau;
    this.pivotRow = pivotRow;
    this.shifting = shifting;
    this.proof = proof;
    variables = tableau.variables;
    pricer = new LeavingRowPricer(tableau);
    ratioTest = new BoundFlippingRatioTest(tableau);
    edgeWeights = new DualEdgeWeights(tableau);
    tinyEntries = new TinyEntries(tableau);
  }

  void reserve() {
    column.reserve(tableau.basic.length);
    edgeWeights.reserve();
  }

  /** Begins a run from a dual feasible tableau, whose moves may still be pending. */
  void start() {
    edgeWeights.start();
    pricer.reset();
    tableau.applyMoves(pricer);
    objective = tableau.computeObjective();
    degenerateSteps = 0;
    perturbAfter = DEGENERATE_STEPS;
    troubles = 0;
    rejectedRows = false;
    nextCutOffCheck = 0;
    cutOffCheckInterval = 1;
  }

  /** Perturbs the costs now rather than when the iterations stall. */
  void perturb() {
    shifting.perturb();
    objective = tableau.computeObjective();
    degenerateSteps = 0;
    perturbAfter = STALLED_STEPS;
  }

  /** Iterates; {@code OPTIMAL} here means primal feasible, for the working costs and bounds. */
  LpStatus run(long lastIteration, double cutOff) {
    while (!tableau.work.isExhausted()) {
      if (troubles > MOST_TROUBLES || Double.isNaN(objective)) {
        return LpStatus.FAILED;
      }
      if (objective >= cutOff && isCutOff(cutOff)) {
        return LpStatus.CUT_OFF;
      }
      LpStatus status = iterate(lastIteration);
      if (status != null) {
        return status;
      }
    }
    return LpStatus.PAUSED;
  }

  private @Nullable LpStatus iterate(long lastIteration) {
    int row = pricer.choose(column.density());
    if (row == LeavingRowPricer.NONE) {
      return rejectedRows && !isNearlyFeasible() ? retryRejectedRows() : LpStatus.OPTIMAL;
    }
    if (tableau.iterations >= lastIteration) {
      return LpStatus.ITERATION_LIMIT;
    }
    if (tableau.isFactorWorn()) {
      rebuild();
      return null;
    }
    tableau.factor.btranLeaving(row, pivotRow.rho);
    if (!edgeWeights.confirm(row, pivotRow.rho)) {
      return null;
    }
    double infeasibility = infeasibility(row);
    int entering = priceAndChoose(infeasibility);
    if (ratioTest.slope > 0 && provesInfeasible(row, infeasibility)) {
      if (!proof.doubtful.isEmpty() && tableau.factor.updateCount() > 0) {
        rebuild();
        return null;
      }
      double realEntry = siftConcessions(row);
      if (realEntry == 0) {
        return LpStatus.INFEASIBLE;
      }
      entering = ratioTest.choose(pivotRow, infeasibility, realEntry / 2);
    }
    if (entering == BoundFlippingRatioTest.NONE) {
      recover(row);
    } else if (solveColumn(row, entering)) {
      pivot(row, entering, infeasibility > 0);
    }
    return null;
  }

  /**
   * Pricing and the ratio test leave the factorisation free, for the edge weights' solve beside
   * them.
   */
  private int priceAndChoose(double infeasibility) {
    long before = tableau.work.ticks();
    double tolerance = pivotTolerance();
    int entering;
    if (Math.min(pricingTicks, edgeWeights.tauTicks()) < LEAST_OVERLAP_TICKS) {
      pivotRow.price();
      entering = ratioTest.choose(pivotRow, infeasibility, tolerance);
    } else {
      entering = priceAndChooseBesideTau(infeasibility, tolerance);
    }
    pricingTicks = tableau.work.ticks() - before;
    return entering;
  }

  private int priceAndChooseBesideTau(double infeasibility, double tolerance) {
    int[] entering = new int[1];
    tableau
        .work
        .divider()
        .divide(
            2,
            part -> {
              if (part == 0) {
                pivotRow.price();
                entering[0] = ratioTest.choose(pivotRow, infeasibility, tolerance);
              } else {
                edgeWeights.solveTau(pivotRow.rho);
              }
            });
    return entering[0];
  }

  private double infeasibility(int row) {
    double value = tableau.basicValue[row];
    int variable = tableau.basic[row];
    return value - (value < tableau.basicLower[row] ? variables.lower : variables.upper)[variable];
  }

  private double pivotTolerance() {
    int updates = tableau.factor.updateCount();
    if (updates == 0) {
      return FRESH_PIVOT_TOLERANCE;
    }
    return updates < YOUNG_UPDATES ? YOUNG_PIVOT_TOLERANCE : OLD_PIVOT_TOLERANCE;
  }

  private boolean provesInfeasible(int row, double infeasibility) {
    double margin = infeasibilityMargin(row);
    return !tableau.boundsModified
        && ratioTest.slope > margin
        && proof.proveInfeasible(pivotRow.rho, Math.signum(infeasibility), margin);
  }

  /**
   * Returns the largest real entry that the Farkas proof conceded, or zero; by it a variable with a
   * wide range may mend the row after all. Noise above half of it leaves the pivot row.
   */
  private double siftConcessions(int row) {
    double largest = 0;
    for (int k = 0; k < proof.doubtful.size(); k++) {
      int variable = proof.doubtful.getInt(k);
      double entry = Math.abs(proof.reducedCost[variable]);
      if (entry > largest / 2) {
        tableau.solveColumn(variable, column);
        if (tinyEntries.isReal(variable, column, row, pivotRow.rho)) {
          largest = Math.max(largest, entry);
        } else {
          pivotRow.erase(variable);
        }
      }
    }
    return largest;
  }

  /** Returns the violation up to which a row that cannot be mended counts as feasible. */
  private double infeasibilityMargin(int row) {
    return Math.min(Tolerances.LP_PRIMAL, 5 * variables.tolerance[tableau.basic[row]]);
  }

  /** Solves for the entering column, and returns whether it agrees with the row on the pivot. */
  private boolean solveColumn(int row, int entering) {
    tableau.solveColumn(entering, column);
    double drift = Math.abs(column.values()[row] - ratioTest.pivot) / Math.abs(ratioTest.pivot);
    int updates = tableau.factor.updateCount();
    if (drift <= (updates == 0 ? HOPELESS_DRIFT : DRIFT)) {
      return true;
    }
    if (updates < YOUNG_UPDATES && drift > HOPELESS_DRIFT) {
      tableau.tightenPivoting();
    }
    recover(row);
    return false;
  }

  /** Answers a row that gives no usable pivot: with a new LU, or failing that with another row. */
  private void recover(int row) {
    if (tableau.factor.updateCount() > 0) {
      rebuild();
    } else {
      pricer.reject(row);
      rejectedRows = true;
    }
  }

  private @Nullable LpStatus retryRejectedRows() {
    if (tableau.factor.updateCount() == 0) {
      return LpStatus.FAILED;
    }
    troubles++;
    rebuild();
    return null;
  }

  private boolean isNearlyFeasible() {
    for (int row = 0; row < tableau.rowCount(); row++) {
      double value = tableau.basicValue[row];
      double excess = Math.max(tableau.basicLower[row] - value, value - tableau.basicUpper[row]);
      if (!(excess <= 5 * infeasibilityMargin(row))) {
        return false;
      }
    }
    return true;
  }

  private void pivot(int row, int entering, boolean leavesAtUpper) {
    int leaving = tableau.basic[row];
    double pivot = column.values()[row];
    flipBounds();
    if (variables.move[entering] * variables.dual[entering] < 0) {
      objective -= variables.dual[entering] * variables.value[entering];
      shifting.zeroDual(entering);
    }
    double bound = leavesAtUpper ? variables.upper[leaving] : variables.lower[leaving];
    double primalStep = (tableau.basicValue[row] - bound) / pivot;
    double dualStep = variables.dual[entering] / ratioTest.pivot;
    objective += variables.dual[entering] * primalStep;
    boolean degenerate = Math.abs(variables.dual[entering]) < proof.noise();
    if (dualStep != 0) {
      pivotRow.updateDuals(dualStep);
    }
    edgeWeights.update(row, pivotRow.rho, column);
    updatePrimal(primalStep);
    tableau.basicValue[row] = variables.value[entering] + primalStep;
    tableau.makeNonbasic(leaving, leavesAtUpper);
    variables.dual[leaving] = -dualStep;
    tableau.makeBasic(entering, row);
    tableau.factor.update(row, pivot);
    pricer.refresh(column);
    tableau.iterations++;
    degenerateSteps = degenerate ? degenerateSteps + 1 : Math.max(0, degenerateSteps - 1);
    if (degenerateSteps > perturbAfter) {
      perturb();
    }
  }

  private void flipBounds() {
    IntArrayList flips = ratioTest.flips;
    for (int k = 0; k < flips.size(); k++) {
      int variable = flips.getInt(k);
      double change = tableau.moveNonbasic(variable, variables.move[variable] > 0);
      objective += variables.dual[variable] * change;
    }
    tableau.applyMoves(pricer);
  }

  private void updatePrimal(double step) {
    double[] basicValue = tableau.basicValue;
    double[] entries = column.values();
    int[] rows = column.indices();
    for (int k = 0; k < column.count(); k++) {
      basicValue[rows[k]] -= step * entries[rows[k]];
    }
    tableau.work.add(100 + 2L * column.count());
  }

  /** Factorises anew and recomputes all that the updates have kept. */
  void rebuild() {
    if (!tableau.factorize()) {
      tableau.tightenPivoting();
      troubles += 5;
    }
    tableau.computeDual();
    shifting.makeDualFeasible();
    tableau.computePrimal();
    objective = tableau.computeObjective();
    pricer.reset();
    rejectedRows = false;
  }

  /** The working objective only suggests a cut-off; proofs that fail are tried ever less often. */
  private boolean isCutOff(double cutOff) {
    if (tableau.iterations < nextCutOffCheck) {
      return false;
    }
    nextCutOffCheck = tableau.iterations + cutOffCheckInterval;
    cutOffCheckInterval += cutOffCheckInterval / 2 + 1;
    return proof.proveBound(cutOff);
  }
}
