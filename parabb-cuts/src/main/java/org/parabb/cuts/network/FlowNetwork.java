package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;

/**
 * A problem read as a network. Rows that are equations or have no integer column become
 * <em>nodes</em>, the shortest first, as long as no continuous column gets into more than two.
 * Those columns are the <em>arcs</em>. Any other row is a <em>capacity</em> of the columns in it.
 * Where such a row sums arcs into a column that is in no node, that column is its <em>total</em>.
 *
 * <p>The reading only guides the choice of rows to add up, so a wrong one costs time and nothing
 * else. Building costs the nonzeros and a sort of the rows.
 */
final class FlowNetwork {
  /** A missing row or column. */
  static final int NONE = -1;

  private final ProblemView problem;
  private final boolean[] isNode;

  /** By column, twice: the nodes at its ends, and its coefficients there. */
  private final int[] ends;

  private final double[] coefficients;
  private final int[] degrees;

  /** By row: the matrix entry of its total, or {@link #NONE}. */
  private final int[] totals;

  FlowNetwork(ProblemView problem) {
    this.problem = problem;
    isNode = new boolean[problem.rowCount()];
    degrees = new int[problem.columnCount()];
    ends = new int[2 * degrees.length];
    coefficients = new double[ends.length];
    Arrays.fill(ends, NONE);
    MatrixView rows = problem.rows();
    int[] order = new int[isNode.length];
    Arrays.setAll(order, row -> row);
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(rows.length(a), rows.length(b)));
    for (int row : order) {
      boolean balances = problem.rowLower(row) == problem.rowUpper(row) || !hasInteger(row);
      if (balances && hasFreeEnds(row)) {
        addNode(row);
      }
    }
    totals = new int[isNode.length];
    Arrays.setAll(totals, row -> isNode[row] || hasInteger(row) ? NONE : findTotal(row));
  }

  private boolean hasFreeEnds(int row) {
    MatrixView rows = problem.rows();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      if (joinsNodes(rows.index(entry))) {
        return false;
      }
    }
    return true;
  }

  private void addNode(int row) {
    isNode[row] = true;
    MatrixView rows = problem.rows();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int column = rows.index(entry);
      if (!problem.isInteger(column)) {
        int end = 2 * column + degrees[column]++;
        ends[end] = row;
        coefficients[end] = rows.value(entry);
      }
    }
  }

  private int findTotal(int row) {
    MatrixView rows = problem.rows();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      if (!isArc(rows.index(entry))) {
        return entry;
      }
    }
    return NONE;
  }

  private boolean hasInteger(int row) {
    MatrixView rows = problem.rows();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      if (problem.isInteger(rows.index(entry))) {
        return true;
      }
    }
    return false;
  }

  boolean isNode(int row) {
    return isNode[row];
  }

  /** Returns a row's total, or {@link #NONE}. */
  int total(int row) {
    return totals[row] == NONE ? NONE : problem.rows().index(totals[row]);
  }

  /** Returns the coefficient of a row's total. */
  double totalCoefficient(int row) {
    return problem.rows().value(totals[row]);
  }

  boolean isArc(int column) {
    return degrees[column] > 0;
  }

  /** Returns whether a column is an arc with two ends. */
  boolean joinsNodes(int column) {
    return degrees[column] == 2;
  }

  /** Returns the node at end zero or one of an arc, or {@link #NONE}. */
  int node(int arc, int end) {
    return ends[2 * arc + end];
  }

  double coefficient(int arc, int end) {
    return coefficients[2 * arc + end];
  }
}
