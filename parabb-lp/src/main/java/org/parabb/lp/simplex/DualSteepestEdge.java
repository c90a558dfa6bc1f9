package org.parabb.lp.simplex;

import org.parabb.lp.factor.IndexedVector;

/**
 * Keeps the dual steepest-edge weights {@code w[i] = |e[i]' inv(B)|^2} of Forrest and Goldfarb.
 * With the entering column a, the leaving row r and {@code tau = inv(B) rho}, a pivot gives
 *
 * <pre>
 *   w[r] := w[r] / a[r]^2,    w[i] := w[i] - 2 (a[i] / a[r]) tau[i] + (a[i] / a[r])^2 w[r].
 * </pre>
 *
 * <p>The leaving row's weight is known exactly from rho. So a weight that is only a guess, as after
 * a warm start, is corrected when it matters.
 */
final class DualSteepestEdge {
  /** Cancellation in the update must not make a row irresistible. */
  private static final double SMALLEST_WEIGHT = 1e-4;

  /** A row chosen on less than this share of its true weight was chosen wrongly. */
  private static final double ACCEPTABLE_SHARE = 0.25;

  private final Tableau tableau;
  private final IndexedVector tau = new IndexedVector();

  DualSteepestEdge(Tableau tableau) {
    this.tableau = tableau;
  }

  void reserve() {
    tau.reserve(tableau.basic.length);
  }

  /** Makes a row's weight exact, and returns whether the old one was close enough. */
  boolean confirm(int row, IndexedVector rho) {
    double assumed = tableau.weight[row];
    tableau.weight[row] = Math.max(SMALLEST_WEIGHT, rho.squaredNorm());
    return assumed >= ACCEPTABLE_SHARE * tableau.weight[row];
  }

  /** Updates the weights for a pivot, while the factorisation is still that of the old basis. */
  void update(int row, IndexedVector rho, IndexedVector column) {
    tau.copyFrom(rho);
    tableau.factor.ftran(tau);
    double[] weight = tableau.weight;
    double[] entries = column.values();
    double[] products = tau.values();
    int[] rows = column.indices();
    double pivotWeight = weight[row] / (entries[row] * entries[row]);
    double productFactor = -2 / entries[row];
    for (int k = 0; k < column.count(); k++) {
      int other = rows[k];
      double entry = entries[other];
      double updated =
          weight[other] + entry * (pivotWeight * entry + productFactor * products[other]);
      weight[other] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
    }
    weight[row] = Math.max(SMALLEST_WEIGHT, pivotWeight);
    tableau.work.add(3L * (column.count() + rho.count()) + tau.count());
  }
}
