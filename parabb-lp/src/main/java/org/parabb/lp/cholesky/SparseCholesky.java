package org.parabb.lp.cholesky;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
 * <p>A factorisation follows a {@link FactorPlan}, which divides it among threads, and can pause
 * between any two of its parts.
 */
public final class SparseCholesky {
  /** The matrix to factorise, assembled column by column straight into the factor. */
  public interface Matrix {
    /**
     * Adds each entry of a column, on or below the diagonal, to {@code target[slots[row]]}. Several
     * threads may call it at once, each with its own counter.
     */
    void addColumn(int column, int[] slots, double[] target, WorkCounter work);

    /** Returns whether a column belongs to the negative definite block. */
    boolean isNegative(int column);
  }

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

  private final FactorPlan plan;

  /** One for each part of a wave, as far as they have been needed. */
  private final @Nullable Workspace[] workspaces = new Workspace[FactorPlan.WIDTH];

  /** The sum of the magnitudes of the terms in each pivot so far. */
  private final double[] pivotTerms;

  private final double[] dense;
  private final int tallest;
  private int nextWave;
  private int nextPart;

  /** Creates a factorisation with the given structure that charges {@code work}. */
  public SparseCholesky(Supernodes supernodes, WorkCounter work) {
    this.supernodes = supernodes;
    this.work = work;
    int size = supernodes.owner.length;
    rows = supernodes.listRows(work);
    panels = new double[rows.length][][];
    pivots = new double[size];
    inversePivots = new double[size];
    pivotTerms = new double[size];
    tallest = Arrays.stream(rows).mapToInt(own -> own.length).max().orElse(0);
    dense = new double[tallest];
    plan = new FactorPlan(supernodes, rows, work);
  }

  /**
   * Factorises a matrix, or goes on after a pause, in which the matrix must not change. Returns
   * false if the work counter ran out first.
   */
  public boolean factorize(Matrix matrix) {
    while (nextWave < plan.waves.size()) {
      if (work.isExhausted()) {
        return false;
      }
      List<FactorPlan.Part> wave = plan.waves.get(nextWave);
      if (wave.get(0) instanceof FactorPlan.Block block) {
        allocate(block.supernode());
      }
      int first = nextPart;
      // A whole wave would overrun a budget that is nearly spent many times over.
      int count = work.remaining() < FactorPlan.LEAST_PART_TICKS ? 1 : wave.size() - first;
      work.divide(
          count,
          (counter, index) -> workspace(index).run(wave.get(first + index), matrix, counter));
      nextPart = (first + count) % wave.size();
      nextWave += nextPart == 0 ? 1 : 0;
    }
    nextWave = 0;
    return true;
  }

  private Workspace workspace(int index) {
    Workspace workspace = workspaces[index];
    if (workspace == null) {
      workspace = new Workspace();
      workspaces[index] = workspace;
    }
    return workspace;
  }

  private void allocate(int supernode) {
    if (panels[supernode] == null) {
      panels[supernode] = new double[supernodes.width(supernode)][rows[supernode].length];
    }
  }

  /** Computes parts of the factor, on one thread at a time. */
  private final class Workspace {
    /** Where each row stands in the current panel. */
    private final int[] slots = new int[pivots.length];

    private final int[] targetSlots = new int[tallest];
    private final double[] products = new double[tallest];
    private final double[] multipliers = new double[Supernodes.WIDEST];

    void run(FactorPlan.Part part, Matrix matrix, WorkCounter counter) {
      if (part instanceof FactorPlan.Whole whole) {
        for (int supernode : whole.supernodes()) {
          allocate(supernode);
          update(plan.allOf(supernode), matrix, counter);
          eliminate(supernode, matrix, counter);
        }
      } else if (part instanceof FactorPlan.Block block) {
        update(block, matrix, counter);
      } else if (part instanceof FactorPlan.Pivots last) {
        eliminate(last.supernode(), matrix, counter);
      }
    }

    private void update(FactorPlan.Block block, Matrix matrix, WorkCounter counter) {
      int[] ownRows = rows[block.supernode()];
      for (int slot = 0; slot < ownRows.length; slot++) {
        slots[ownRows[slot]] = slot;
      }
      if (block.fromUpdate() == plan.firstUpdate[block.supernode()]) {
        double[][] panel = panels[block.supernode()];
        for (int k = block.fromColumn(); k < block.toColumn(); k++) {
          Arrays.fill(panel[k], 0);
          matrix.addColumn(ownRows[k], slots, panel[k], counter);
          pivotTerms[ownRows[k]] = Math.abs(panel[k][k]);
        }
      }
      long ticks = 0;
      for (int update = block.fromUpdate(); update < block.toUpdate(); update++) {
        ticks += updateFrom(plan.sources[update], plan.sourceRows[update], block);
      }
      counter.add(ticks);
    }

    /** Subtracts a finished panel's share of {@code L D L'} from a block, and returns the cost. */
    private long updateFrom(int source, int firstRow, FactorPlan.Block block) {
      int[] sourceRows = rows[source];
      int height = sourceRows.length;
      int start = supernodes.starts[block.supernode()];
      int from = firstRow;
      while (from < height && sourceRows[from] < start + block.fromColumn()) {
        from++;
      }
      if (from == height || sourceRows[from] >= start + block.toColumn()) {
        return 0;
      }
      for (int row = from; row < height; row++) {
        targetSlots[row] = slots[sourceRows[row]];
      }
      double[][] panel = panels[source];
      int row = from;
      for (; row < height && targetSlots[row] < block.toColumn(); row++) {
        double[] target = panels[block.supernode()][targetSlots[row]];
        pivotTerms[sourceRows[row]] += setMultipliers(source, panel.length, row);
        if (panel.length == 1) {
          scatter(panel[0], -multipliers[0], target, row, height);
        } else {
          Arrays.fill(products, row, height, 0);
          Panel.subtract(panel, multipliers, panel.length, products, row, height);
          scatter(products, 1, target, row, height);
        }
      }
      return Panel.updateTicks(panel.length, row - from, height - from);
    }

    private void scatter(double[] values, double times, double[] target, int from, int to) {
      for (int row = from; row < to; row++) {
        target[targetSlots[row]] += times * values[row];
      }
    }

    /**
     * Takes a panel's row of {@code L D}, and returns the size of its terms in that row's pivot.
     */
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

    private void eliminate(int supernode, Matrix matrix, WorkCounter counter) {
      double[][] panel = panels[supernode];
      int height = rows[supernode].length;
      for (int k = 0; k < panel.length; k++) {
        int column = rows[supernode][k];
        double terms = pivotTerms[column] + setMultipliers(supernode, k, k);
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
      counter.add(Panel.factorTicks(panel.length, height));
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
