package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.core.SparseMatrix;

/**
 * Fixes a random part of the incumbent. Half of the calls draw the columns independently. The
 * others leave a connected part of the problem free, by fixing first what a breadth-first search of
 * the rows from a random column reaches last: columns can mostly change only with their neighbours.
 */
public final class Mutation extends NeighbourhoodHeuristic {
  /** A row with more than this share of the columns says nothing about which are neighbours. */
  private static final double LONG_ROW_SHARE = 0.2;

  private static final int SHORT_ROW = 10;

  /** Creates the heuristic. */
  public Mutation() {
    super("mutation", 200, 1);
  }

  @Override
  boolean applies(SearchContext context) {
    return context.incumbent() != null;
  }

  @Override
  Neighbourhood neighbourhood(SearchContext context, double share) {
    double[] incumbent = Objects.requireNonNull(context.incumbent());
    return Neighbourhood.around(
        context, share, incumbent, (values, targets) -> draw(context, values, targets));
  }

  private static int[] draw(SearchContext context, double[] incumbent, double[] targets) {
    int[] order = Columns.shuffledFreeIntegers(context);
    for (int column : order) {
      targets[column] = Math.rint(incumbent[column]);
    }
    if (order.length > 0 && context.random().nextBoolean()) {
      Columns.sort(order, closeness(context, order[order.length - 1]), context.work());
    }
    return order;
  }

  /** Returns a number that falls with each row on the way from a column; zero if there is none. */
  private static double[] closeness(SearchContext context, int origin) {
    SparseMatrix rows = context.problem().rows();
    SparseMatrix columns = context.problem().columns();
    double longestRow = Math.max(SHORT_ROW, LONG_ROW_SHARE * columns.lineCount());
    double[] closeness = new double[columns.lineCount()];
    boolean[] visited = new boolean[rows.lineCount()];
    IntArrayList queue = IntArrayList.of(origin);
    int rank = rows.lineCount() + 1;
    closeness[origin] = rank;
    for (int head = 0; head < queue.size(); head++) {
      int column = queue.getInt(head);
      for (int entry = columns.starts()[column]; entry < columns.starts()[column + 1]; entry++) {
        int row = columns.indices()[entry];
        if (!visited[row] && rows.length(row) <= longestRow) {
          visited[row] = true;
          reach(rows, row, --rank, closeness, queue);
        }
      }
    }
    context.addWork(5L * rows.nonzeroCount());
    return closeness;
  }

  private static void reach(
      SparseMatrix rows, int row, int rank, double[] closeness, IntArrayList queue) {
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      int column = rows.indices()[entry];
      if (closeness[column] == 0) {
        closeness[column] = rank;
        queue.add(column);
      }
    }
  }
}
