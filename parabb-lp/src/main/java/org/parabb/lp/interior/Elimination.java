package org.parabb.lp.interior;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.lp.cholesky.Ordering;
import org.parabb.lp.cholesky.Supernodes;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * One way to reduce the Newton system, with its symbolic factorisation. Variables with short
 * columns are eliminated, which joins their rows in a clique. The others are <em>kept</em> as nodes
 * of the graph, after the rows, and are joined only to their own rows.
 */
final class Elimination {
  static final int ELIMINATED = -1;

  /** The node of each variable, or {@link #ELIMINATED}. */
  final int[] nodeOfVariable;

  /** The variable of each node after the rows. */
  final int[] kept;

  private final StandardForm form;
  private final WorkCounter work;
  private final int[][] graph;
  private final int[] seenBy;
  private final int[] neighbours;
  private final long products;
  private int built;
  private @Nullable Ordering ordering;

  /** Prepares to keep the columns with more than {@code longest} entries. */
  Elimination(StandardForm form, int longest, WorkCounter work) {
    this.form = form;
    this.work = work;
    nodeOfVariable = new int[form.variableCount()];
    int[] list = new int[form.variableCount()];
    int count = 0;
    for (int variable = 0; variable < list.length; variable++) {
      nodeOfVariable[variable] = ELIMINATED;
      if (form.columns.length(variable) > longest) {
        nodeOfVariable[variable] = form.rowCount() + count;
        list[count++] = variable;
      }
    }
    kept = Arrays.copyOf(list, count);
    products = products(form.columns, longest);
    graph = new int[form.rowCount() + count][];
    seenBy = new int[graph.length];
    neighbours = new int[graph.length];
    Arrays.fill(seenBy, -1);
    work.add(8L * list.length);
  }

  /** Returns the products that eliminating all columns up to a length adds to one triangle. */
  static long products(SparseMatrix columns, int longest) {
    long sum = 0;
    for (int column = 0; column < columns.lineCount(); column++) {
      long length = columns.length(column);
      sum += length > longest ? length : length * (length + 1) / 2;
    }
    return sum;
  }

  /** Returns the cost of assembling the matrix. */
  long assemblyTicks() {
    return ReducedMatrix.ticks(form.columns.nonzeroCount(), products);
  }

  /** Builds and orders the graph; returns null if the work counter ran out first. */
  @Nullable Supernodes analyse() {
    for (; built < graph.length; built++) {
      if (work.isExhausted()) {
        return null;
      }
      graph[built] = built < form.rowCount() ? neighboursOfRow(built) : rowsOfKept(built);
    }
    if (ordering == null) {
      ordering = Ordering.byMinimumDegree(graph, work);
    }
    Supernodes analysis = ordering.analyse();
    ordering = analysis == null ? ordering : null;
    return analysis;
  }

  private int[] neighboursOfRow(int row) {
    int[] starts = form.columns.starts();
    int[] indices = form.columns.indices();
    int count = 0;
    seenBy[row] = row;
    for (int entry = form.rows.starts()[row]; entry < form.rows.starts()[row + 1]; entry++) {
      int variable = form.rows.indices()[entry];
      if (nodeOfVariable[variable] != ELIMINATED) {
        neighbours[count++] = nodeOfVariable[variable];
        continue;
      }
      for (int other = starts[variable]; other < starts[variable + 1]; other++) {
        if (seenBy[indices[other]] != row) {
          seenBy[indices[other]] = row;
          neighbours[count++] = indices[other];
        }
      }
      work.add(10L + starts[variable + 1] - starts[variable]);
    }
    work.add(30 + 4L * count);
    return Arrays.copyOf(neighbours, count);
  }

  private int[] rowsOfKept(int node) {
    int variable = kept[node - form.rowCount()];
    int[] starts = form.columns.starts();
    work.add(30L + form.columns.length(variable));
    return Arrays.copyOfRange(form.columns.indices(), starts[variable], starts[variable + 1]);
  }
}
