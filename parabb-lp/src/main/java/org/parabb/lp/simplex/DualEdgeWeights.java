package org.parabb.lp.simplex;

import org.parabb.lp.factor.IndexedVector;
import org.parabb.model.core.WorkCounter;

/**
 * Keeps the dual steepest-edge weights {@code w[i] = |e[i]' inv(B)|^2} of Forrest and Goldfarb.
 * With the entering column a, the leaving row r and {@code tau = inv(B) rho}, a pivot gives
 *
 * <pre>
 *   w[r] := w[r] / a[r]^2,    w[i] := w[i] - 2 (a[i] / a[r]) tau[i] + (a[i] / a[r])^2 w[r].
 * </pre>
 *
 * <p>Where tau is so dense that solving for it is most of the work, the rest of the solve falls
 * back to Devex, which takes the larger of the first and last terms and needs no tau.
 *
 * <p>The leaving row's weight is known exactly from rho. So a weight that is only a guess, as after
 * a warm start, is corrected when it matters.
 */
final class DualEdgeWeights {
  /** Cancellation in the update must not make a row irresistible. */
  static final double SMALLEST_WEIGHT = 1e-4;

  /** A row chosen on less than this share of its true weight was chosen wrongly. */
  private static final double ACCEPTABLE_SHARE = 0.25;

  /** Devex takes two or three times the iterations, so it pays only beyond this share of work. */
  private static final double DEVEX_FROM_SHARE = 0.75;

  private static final int PIVOTS_PER_REVIEW = 500;

  private final Tableau tableau;
  private final IndexedVector tau = new IndexedVector();
  private final WorkCounter tauWork;
  private long lastTauTicks;
  private boolean hasTau;
  private boolean devex;
  private int pivots;
  private long reviewStart;
  private long reviewedTauTicks;

  DualEdgeWeights(Tableau tableau) {
    this.tableau = tableau;
    tauWork = tableau.work.fork();
  }

  void reserve() {
    tau.reserve(tableau.basic.length);
  }

  /** Begins a solve, with steepest edge. */
  void start() {
    devex = false;
    beginReview();
  }

  /** Makes a row's weight exact, and returns whether the old one was close enough. */
  boolean confirm(int row, IndexedVector rho) {
    hasTau = false;
    double assumed = tableau.weight[row];
    double exact = rho.squaredNorm();
    tableau.weight[row] = exact > SMALLEST_WEIGHT ? exact : SMALLEST_WEIGHT;
    return assumed >= ACCEPTABLE_SHARE * tableau.weight[row];
  }

  /** Updates the weights for a pivot, while the factorisation is still that of the old basis. */
  void update(int row, IndexedVector rho, IndexedVector column) {
    double pivot = column.values()[row];
    double pivotWeight = tableau.weight[row] / (pivot * pivot);
    if (devex) {
      updateDevex(column, pivotWeight);
    } else {
      if (!hasTau) {
        solveTau(rho);
      }
      updateSteepestEdge(column, pivotWeight, -2 / pivot);
      chargeTau();
    }
    tableau.weight[row] = pivotWeight > SMALLEST_WEIGHT ? pivotWeight : SMALLEST_WEIGHT;
    tableau.work.add(3L * (column.count() + rho.count()));
  }

  /** Returns what solving for tau took at the last pivot; zero under Devex. */
  long tauTicks() {
    return devex ? 0 : lastTauTicks;
  }

  /** Solves for tau. Another thread may price rho meanwhile; the pivot's update pays. */
  void solveTau(IndexedVector rho) {
    long before = tauWork.ticks();
    tau.copyFrom(rho);
    tableau.factor.ftran(tau, tauWork);
    lastTauTicks = tauWork.ticks() - before + tau.count();
    hasTau = true;
  }

  private void chargeTau() {
    tableau.work.add(lastTauTicks);
    reviewedTauTicks += lastTauTicks;
    if (++pivots == PIVOTS_PER_REVIEW) {
      devex = reviewedTauTicks > DEVEX_FROM_SHARE * (tableau.work.ticks() - reviewStart);
      beginReview();
    }
  }

  private void beginReview() {
    pivots = 0;
    reviewedTauTicks = 0;
    reviewStart = tableau.work.ticks();
  }

  private void updateSteepestEdge(IndexedVector column, double pivotWeight, double productFactor) {
    double[] weight = tableau.weight;
    double[] entries = column.values();
    double[] products = tau.values();
    int[] rows = column.indices();
    for (int k = 0; k < column.count(); k++) {
      int row = rows[k];
      double entry = entries[row];
      double updated = weight[row] + entry * (pivotWeight * entry + productFactor * products[row]);
      weight[row] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
    }
  }

  private void updateDevex(IndexedVector column, double pivotWeight) {
    double[] weight = tableau.weight;
    for (int k = 0; k < column.count(); k++) {
      int row = column.indices()[k];
      double grown = pivotWeight * column.values()[row] * column.values()[row];
      weight[row] = grown > weight[row] ? grown : weight[row];
    }
  }
}
