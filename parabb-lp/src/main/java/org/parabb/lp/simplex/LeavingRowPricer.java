package org.parabb.lp.simplex;

import java.util.Arrays;
import org.parabb.lp.factor.IndexedVector;

/**
 * Chooses the row that leaves the basis: that of the greatest <em>merit</em>, the squared primal
 * infeasibility over the edge weight.
 *
 * <p>Where iterations change few rows, scanning all would cost more than the rest of the iteration.
 * Then a short list holds every row whose merit exceeds a cut-off. Rows join as their merits rise,
 * and the list is drawn anew when its best falls below the cut-off; so the choice is still exact.
 */
final class LeavingRowPricer {
  static final int NONE = -1;

  private static final int SHORT_LIST_FROM_ROWS = 400;
  private static final double SHORT_LIST_BELOW_DENSITY = 0.1;
  private static final int SAMPLE_SIZE = 128;

  private final Tableau tableau;
  private final double[] sample = new double[SAMPLE_SIZE];
  private double[] infeasibility = new double[0];
  private boolean[] listed = new boolean[0];
  private int[] list = new int[0];
  private int listSize;
  private boolean listing;
  private double cutOff;

  LeavingRowPricer(Tableau tableau) {
    this.tableau = tableau;
  }

  /** Looks at every row anew. */
  void reset() {
    int rows = tableau.rowCount();
    stopListing();
    if (rows > infeasibility.length) {
      infeasibility = new double[tableau.basic.length];
      listed = new boolean[infeasibility.length];
      list = new int[infeasibility.length];
    }
    for (int row = 0; row < rows; row++) {
      measure(row);
    }
    tableau.work.add(2L * rows);
  }

  /** Takes note that the values or weights changed where {@code changed} is nonzero. */
  void refresh(IndexedVector changed) {
    int[] rows = changed.indices();
    for (int k = 0; k < changed.count(); k++) {
      refresh(rows[k]);
    }
    tableau.work.add(4L * changed.count());
  }

  void refresh(int row) {
    double squared = measure(row);
    if (listing && squared > cutOff * tableau.weight[row] && !listed[row]) {
      listed[row] = true;
      list[listSize++] = row;
    }
  }

  /** Passes a row over until it changes. */
  void reject(int row) {
    infeasibility[row] = 0;
  }

  /** Returns the best row, or {@link #NONE} if the basis is primal feasible. */
  int choose(double columnDensity) {
    int rows = tableau.rowCount();
    if (rows < SHORT_LIST_FROM_ROWS || columnDensity > SHORT_LIST_BELOW_DENSITY) {
      stopListing();
      return scanAll(rows);
    }
    int target = 20 + 2 * (int) Math.sqrt(rows);
    if (listing && (listSize < 4 * target || (cutOff == 0 && listSize < rows / 8))) {
      int best = scanList();
      if (best == NONE ? cutOff == 0 : infeasibility[best] / tableau.weight[best] >= cutOff) {
        return best;
      }
    }
    drawList(rows, target);
    return scanList();
  }

  private double measure(int row) {
    double value = tableau.basicValue[row];
    double below = tableau.basicLower[row] - value;
    double above = value - tableau.basicUpper[row];
    double excess = positivePart(below) + positivePart(above);
    double squared = excess * excess;
    infeasibility[row] = squared;
    return squared;
  }

  /** Clears a negative number by its sign bit, with no branch to mispredict. */
  private static double positivePart(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return Double.longBitsToDouble(bits & ~(bits >> 63));
  }

  private int scanAll(int rows) {
    double[] weight = tableau.weight;
    int best = NONE;
    double bestMerit = 0;
    for (int row = 0; row < rows; row++) {
      if (infeasibility[row] > bestMerit * weight[row]) {
        bestMerit = infeasibility[row] / weight[row];
        best = row;
      }
    }
    tableau.work.add(20 + rows);
    return best;
  }

  /** Finds the best listed row, dropping those that have become feasible. */
  private int scanList() {
    double[] weight = tableau.weight;
    int best = NONE;
    double bestMerit = 0;
    int kept = 0;
    for (int k = 0; k < listSize; k++) {
      int row = list[k];
      double squared = infeasibility[row];
      if (squared == 0) {
        listed[row] = false;
        continue;
      }
      list[kept++] = row;
      if (squared > bestMerit * weight[row]) {
        bestMerit = squared / weight[row];
        best = row;
      }
    }
    tableau.work.add(20 + 2L * listSize);
    listSize = kept;
    return best;
  }

  private void drawList(int rows, int target) {
    stopListing();
    int infeasible = 0;
    for (int row = 0; row < rows; row++) {
      list[infeasible] = row;
      infeasible += infeasibility[row] > 0 ? 1 : 0;
    }
    cutOff = infeasible <= 2 * target ? 0 : estimateCutOff(infeasible, target);
    int ties = 0;
    for (int k = 0; k < infeasible; k++) {
      int row = list[k];
      double merit = infeasibility[row] / tableau.weight[row];
      if (merit > cutOff || (merit == cutOff && ties++ < target)) {
        listed[row] = true;
        list[listSize++] = row;
      }
    }
    listing = true;
    tableau.work.add(rows + 3L * infeasible);
  }

  /** Returns a merit that about {@code target} of the first rows in {@code list} exceed. */
  private double estimateCutOff(int infeasible, int target) {
    for (int k = 0; k < SAMPLE_SIZE; k++) {
      int row = list[(int) ((long) k * infeasible / SAMPLE_SIZE)];
      sample[k] = infeasibility[row] / tableau.weight[row];
    }
    Arrays.sort(sample);
    tableau.work.add(20L * SAMPLE_SIZE);
    return sample[SAMPLE_SIZE - 1 - SAMPLE_SIZE * target / infeasible];
  }

  private void stopListing() {
    for (int k = 0; k < listSize; k++) {
      listed[list[k]] = false;
    }
    listSize = 0;
    listing = false;
  }
}
