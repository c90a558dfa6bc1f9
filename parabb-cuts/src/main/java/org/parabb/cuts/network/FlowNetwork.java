package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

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

  private final Problem problem;
  private final boolean[] isNode;

  /** By column, twice: the nodes at its ends, and its coefficients there. */
  private final int[] ends;

  private final double[] coefficients;
  private final int[] degrees;

  /** By row: the matrix entry of its total, or {@link #NONE}. */
  private final int[] totals;

  FlowNetwork(Problem problem) {
    this.problem = problem;
    isNode = new boolean[problem.rowCount()];
    degrees = new int[problem.columnCount()];
    ends = new int[2 * degrees.length];
    coefficients = new double[ends.length];
    Arrays.fill(ends, NONE);
    SparseMatrix rows = problem.rows();
    int[] order = new int[isNode.length];
    Arrays.setAll(order, row -> row);
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(rows.length(a), rows.length(b)));
    for (int row : order) {
      boolean balances = problem.rowLower()[row] == problem.rowUpper()[row] || !hasInteger(row);
      if (balances && hasFreeEnds(row)) {
        addNode(row);
      }
    }
    totals = new int[isNode.length];
    Arrays.setAll(totals, row -> isNode[row] || hasInteger(row) ? NONE : findTotal(row));
  }

  private boolean hasFreeEnds(int row) {
    SparseMatrix rows = problem.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      if (joinsNodes(rows.indices()[entry])) {
        return false;
      }
    }
    return true;
  }

  private void addNode(int row) {
    isNode[row] = true;
    SparseMatrix rows = problem.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      int column = rows.indices()[entry];
      if (!problem.integer()[column]) {
        int end = 2 * column + degrees[column]++;
        ends[end] = row;
        coefficients[end] = rows.values()[entry];
      }
    }
  }

  private int findTotal(int row) {
    SparseMatrix rows = problem.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      if (!isArc(rows.indices()[entry])) {
        return entry;
      }
    }
    return NONE;
  }

  private boolean hasInteger(int row) {
    SparseMatrix rows = problem.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      if (problem.integer()[rows.indices()[entry]]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a problem has the matrix that this network was read from. */
  boolean describes(Problem other) {
    return other.columnCount() == degrees.length
        && Arrays.equals(problem.rows().starts(), other.rows().starts())
        && Arrays.equals(problem.rows().indices(), other.rows().indices())
        && Arrays.equals(problem.rows().values(), other.rows().values());
  }

  boolean isNode(int row) {
    return isNode[row];
  }

  /** Returns a row's total, or {@link #NONE}. */
  int total(int row) {
    return totals[row] == NONE ? NONE : problem.rows().indices()[totals[row]];
  }

  /** Returns the coefficient of a row's total. */
  double totalCoefficient(int row) {
    return problem.rows().values()[totals[row]];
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
