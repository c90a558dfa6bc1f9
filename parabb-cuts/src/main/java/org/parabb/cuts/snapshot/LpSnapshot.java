package org.parabb.cuts.snapshot;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;

/**
 * An optimal LP solution with all that separators need. Its arrays must not be written.
 *
 * <p>The tableau rows and the {@link LpDetails} are read from the LP when they are first asked for,
 * so the LP must stay as it is meanwhile. After {@link #detach()} the snapshot is immutable, and
 * several separators can work on it at once while the LP goes on.
 *
 * <p>Rows are numbered as in the LP: the problem's, then the cuts. Bounds are the global ones, so
 * what is derived from a snapshot holds in the whole tree.
 */
public final class LpSnapshot {
  /** A tableau row nearer than this to an integer gives a weak and ill-conditioned cut. */
  private static final double LEAST_FRACTION = 0.01;

  private final Problem problem;
  private final ImplicationStore implications;
  private final int depth;
  private final SparseRow[] cuts;
  private final double[] values;
  private final double[] lower;
  private final double[] upper;
  private final double[] rowActivities;
  private final Simplex simplex;
  private final Domain domain;
  private final int tableauRowLimit;
  private CutEffort effort = CutEffort.USUAL;
  private @Nullable List<TableauRow> tableauRows;
  private @Nullable LpDetails details;

  /**
   * Copies the solution of a solve that has just ended {@code OPTIMAL}, charging the domain's work.
   *
   * @param tableauRowLimit how many tableau rows to compute, the most promising first
   */
  public LpSnapshot(
      Problem problem,
      ImplicationStore implications,
      Simplex simplex,
      Domain domain,
      int depth,
      int tableauRowLimit) {
    this.problem = problem;
    this.implications = implications;
    this.depth = depth;
    this.simplex = simplex;
    this.domain = domain;
    this.tableauRowLimit = tableauRowLimit;
    LpSolution solution = simplex.solution();
    values = solution.values().clone();
    lower = new double[values.length];
    upper = new double[values.length];
    for (int column = 0; column < values.length; column++) {
      lower[column] = domain.globalLower(column);
      upper[column] = domain.globalUpper(column);
    }
    rowActivities = new double[simplex.rowCount()];
    for (int row = 0; row < rowActivities.length; row++) {
      rowActivities[row] = solution.rowActivity(row);
    }
    cuts = new SparseRow[simplex.rowCount() - problem.rowCount()];
    for (int cut = 0; cut < cuts.length; cut++) {
      cuts[cut] = simplex.addedRow(problem.rowCount() + cut);
    }
    domain.work().add(6L * (values.length + rowActivities.length));
  }

  /** Sets how long the generator's cuts may be; before any separator sees the snapshot. */
  public void setEffort(CutEffort newEffort) {
    effort = newEffort;
  }

  /** Returns the most entries that a generated cut may have. */
  public int longestCut() {
    return effort.longestCut(values.length);
  }

  /** Reads all that is still to be read from the LP. */
  public void detach() {
    prepareTableau();
    details();
  }

  /** Computes the tableau rows now, if that is still to do, and charges the domain's work. */
  public void prepareTableau() {
    tableauRows();
  }

  /** Takes the rows with the deepest cuts to expect: far from an integer, and short in inv(B). */
  private List<TableauRow> computeTableauRows() {
    EntryList candidates = new EntryList();
    for (int column = 0; column < values.length; column++) {
      double distance = Math.abs(values[column] - Math.rint(values[column]));
      if (problem.integer()[column] && distance > LEAST_FRACTION && simplex.isColumnBasic(column)) {
        candidates.add(column, distance * (1 - distance) / simplex.edgeWeight(column));
      }
    }
    int[] order = new int[candidates.size()];
    Arrays.setAll(order, index -> index);
    IntArrays.mergeSort(order, (a, b) -> Double.compare(candidates.value(b), candidates.value(a)));
    EntryList multipliers = new EntryList();
    List<TableauRow> rows = new ArrayList<>();
    for (int k = 0; k < Math.min(tableauRowLimit, order.length); k++) {
      int column = candidates.index(order[k]);
      simplex.tableauMultipliers(column, multipliers);
      rows.add(
          new TableauRow(
              column,
              Arrays.copyOf(multipliers.indices(), multipliers.size()),
              Arrays.copyOf(multipliers.values(), multipliers.size())));
    }
    return rows;
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns its cliques, implications and variable bounds. */
  public ImplicationStore implications() {
    return implications;
  }

  /** Returns the node's depth; zero at the root. */
  public int depth() {
    return depth;
  }

  /** Returns the columns' values. */
  public double[] values() {
    return values;
  }

  /** Returns the global lower bounds. */
  public double[] lower() {
    return lower;
  }

  /** Returns the global upper bounds. */
  public double[] upper() {
    return upper;
  }

  /** Returns the number of rows, cuts included. */
  public int rowCount() {
    return rowActivities.length;
  }

  /** Returns the cut that is the given row of the LP. */
  public SparseRow cut(int row) {
    return cuts[row - problem.rowCount()];
  }

  /** Returns a row's value. */
  public double rowActivity(int row) {
    return rowActivities[row];
  }

  /** Returns tableau rows of fractional integer columns, the most promising first. */
  public List<TableauRow> tableauRows() {
    if (tableauRows == null) {
      tableauRows = computeTableauRows();
    }
    return tableauRows;
  }

  /** Returns the local bounds, the duals and the basis. */
  public LpDetails details() {
    if (details == null) {
      details = LpDetails.of(simplex, domain);
    }
    return details;
  }
}
