package org.parabb.lp.cholesky;

import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * The left-looking supernodal factorisation {@code K = L D L'} of a symmetric quasi-definite
 * matrix, with L unit lower triangular. The sign of each pivot is known beforehand, so any order
 * serves and the pattern is fixed. All indices are positions in the order of the {@link
 * Supernodes}.
 *
 * <p>A pivot that cancellation has left with no correct digit marks a row that depends on earlier
 * ones. A small one of the right sign replaces it, which regularises that row alone. The unknown of
 * an empty row is zero in every solve.
 *
 * <p>Each finished panel waits in the queue of the next supernode that it has rows in. A
 * factorisation can pause after any update of one panel by another. Only the first allocates.
 */
public final class SparseCholesky {
  /** The matrix to factorise, assembled column by column straight into the factor. */
  public interface Matrix {
    /** Adds each entry of a column, on or below the diagonal, to {@code target[slots[row]]}. */
    void addColumn(int column, int[] slots, double[] target);

    /** Returns whether a column belongs to the negative definite block. */
    boolean isNegative(int column);
  }

  private static final int NONE = -1;

  /** A pivot below this share of the terms that formed it is rounding error. */
  private static final double LOST_PIVOT = 1e-16;

  /** What replaces a lost pivot, as a share of its terms: safely above the noise in its column. */
  private static final double SUBSTITUTE_PIVOT = 1e-13;

  private final Supernodes supernodes;
  private final WorkCounter work;
  private final int[][] rows;
  private final double[][][] panels;
  private final double[] pivots;
  private final double[] inversePivots;

  private final int[] queueHead;
  private final int[] queueNext;

  /** The first row of each finished panel whose column it has yet to update. */
  private final int[] nextRow;

  /** Where each row stands in the current panel. */
  private final int[] slots;

  /** The sum of the magnitudes of the terms in each pivot of the current panel. */
  private final double[] pivotTerms = new double[Supernodes.WIDEST];

  private final double[] multipliers = new double[Supernodes.WIDEST];
  private final int[] targetSlots;
  private final double[] dense;
  private int current;
  private boolean isLoaded;

  /** Creates a factorisation with the given structure that charges {@code work}. */
  public SparseCholesky(Supernodes supernodes, WorkCounter work) {
    this.supernodes = supernodes;
    this.work = work;
    int size = supernodes.owner.length;
    rows = supernodes.listRows(work);
    panels = new double[rows.length][][];
    pivots = new double[size];
    inversePivots = new double[size];
    queueHead = new int[rows.length];
    queueNext = new int[rows.length];
    nextRow = new int[rows.length];
    slots = new int[size];
    targetSlots = new int[size];
    dense = new double[size];
    Arrays.fill(queueHead, NONE);
  }

  /**
   * Factorises a matrix, or goes on after a pause, in which the matrix must not change. Returns
   * false if the work counter ran out first.
   */
  public boolean factorize(Matrix matrix) {
    while (current < rows.length) {
      if (work.isExhausted()) {
        return false;
      }
      int source = queueHead[current];
      if (!isLoaded) {
        load(matrix);
        isLoaded = true;
      } else if (source != NONE) {
        queueHead[current] = queueNext[source];
        updateFrom(source);
      } else {
        eliminate(matrix);
        isLoaded = false;
        current++;
      }
    }
    current = 0;
    return true;
  }

  private void load(Matrix matrix) {
    int[] ownRows = rows[current];
    if (panels[current] == null) {
      panels[current] = new double[supernodes.width(current)][ownRows.length];
    }
    for (int slot = 0; slot < ownRows.length; slot++) {
      slots[ownRows[slot]] = slot;
    }
    double[][] panel = panels[current];
    for (int k = 0; k < panel.length; k++) {
      Arrays.fill(panel[k], 0);
      matrix.addColumn(ownRows[k], slots, panel[k]);
      pivotTerms[k] = Math.abs(panel[k][k]);
    }
  }

  /** Subtracts a finished panel's share of {@code L D L'} from the current one. */
  private void updateFrom(int source) {
    int[] sourceRows = rows[source];
    double[][] panel = panels[source];
    int height = sourceRows.length;
    int from = nextRow[source];
    for (int row = from; row < height; row++) {
      targetSlots[row] = slots[sourceRows[row]];
    }
    double[][] targets = panels[current];
    int row = from;
    for (; row < height && targetSlots[row] < targets.length; row++) {
      double[] target = targets[targetSlots[row]];
      pivotTerms[targetSlots[row]] += setMultipliers(source, panel.length, row);
      if (panel.length == 1) {
        scatter(panel[0], -multipliers[0], target, row, height);
      } else {
        Arrays.fill(dense, row, height, 0);
        Panel.subtract(panel, multipliers, panel.length, dense, row, height);
        scatter(dense, 1, target, row, height);
      }
    }
    work.add(Panel.updateTicks(panel.length, row - from, height - from));
    enqueue(source, row);
  }

  private void scatter(double[] values, double times, double[] target, int from, int to) {
    for (int row = from; row < to; row++) {
      target[targetSlots[row]] += times * values[row];
    }
  }

  /** Takes a panel's row of {@code L D}, and returns the size of its terms in that row's pivot. */
  private double setMultipliers(int supernode, int count, int row) {
    double[][] panel = panels[supernode];
    int first = supernodes.starts[supernode];
    double terms = 0;
    for (int k = 0; k < count; k++) {
      double entry = panel[k][row];
      multipliers[k] = entry * pivots[first + k];
      terms += Math.abs(entry * multipliers[k]);
    }
    return terms;
  }

  private void eliminate(Matrix matrix) {
    double[][] panel = panels[current];
    int height = rows[current].length;
    for (int k = 0; k < panel.length; k++) {
      int column = rows[current][k];
      double terms = pivotTerms[k] + setMultipliers(current, k, k);
      Panel.subtract(panel, multipliers, k, panel[k], k, height);
      double sign = matrix.isNegative(column) ? -1 : 1;
      double magnitude = sign * panel[k][k];
      if (magnitude <= LOST_PIVOT * terms) {
        magnitude = Math.max(SUBSTITUTE_PIVOT * terms, -magnitude);
      }
      pivots[column] = sign * magnitude;
      inversePivots[column] = magnitude > 0 ? sign / magnitude : 0;
      Panel.scale(panel[k], inversePivots[column], k + 1);
    }
    work.add(Panel.factorTicks(panel.length, height));
    enqueue(current, panel.length);
  }

  private void enqueue(int supernode, int row) {
    if (row < rows[supernode].length) {
      int target = supernodes.owner[rows[supernode][row]];
      nextRow[supernode] = row;
      queueNext[supernode] = queueHead[target];
      queueHead[target] = supernode;
    }
  }

  /** Replaces {@code vector} by {@code inv(K) vector}, after a complete factorisation. */
  public void solve(double[] vector) {
    for (int supernode = 0; supernode < rows.length; supernode++) {
      substituteForward(panels[supernode], rows[supernode], vector);
    }
    for (int column = 0; column < pivots.length; column++) {
      vector[column] *= inversePivots[column];
    }
    for (int supernode = rows.length - 1; supernode >= 0; supernode--) {
      substituteBackward(panels[supernode], rows[supernode], vector);
    }
    work.add(supernodes.solveTicks());
  }

  private void substituteForward(double[][] panel, int[] panelRows, double[] vector) {
    int height = panelRows.length;
    if (panel.length == 1) {
      double[] column = panel[0];
      double value = vector[panelRows[0]];
      for (int row = 1; row < height; row++) {
        vector[panelRows[row]] -= value * column[row];
      }
      return;
    }
    gather(panelRows, vector);
    for (int k = 0; k < panel.length; k++) {
      Panel.subtractOne(panel[k], dense[k], dense, k + 1, height);
    }
    for (int row = 1; row < height; row++) {
      vector[panelRows[row]] = dense[row];
    }
  }

  private void substituteBackward(double[][] panel, int[] panelRows, double[] vector) {
    if (panel.length == 1) {
      double[] column = panel[0];
      double sum = 0;
      for (int row = 1; row < column.length; row++) {
        sum += column[row] * vector[panelRows[row]];
      }
      vector[panelRows[0]] -= sum;
      return;
    }
    gather(panelRows, vector);
    for (int k = panel.length - 1; k >= 0; k--) {
      dense[k] -= Panel.dot(panel[k], dense, k + 1);
      vector[panelRows[k]] = dense[k];
    }
  }

  private void gather(int[] panelRows, double[] vector) {
    for (int row = 0; row < panelRows.length; row++) {
      dense[row] = vector[panelRows[row]];
    }
  }
}
