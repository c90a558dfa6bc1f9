package org.parabb.heuristics.neighbourhood;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Columns;
import org.parabb.model.view.MatrixView;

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
  boolean applies(HeuristicView view) {
    return view.incumbent() != null;
  }

  @Override
  Neighbourhood neighbourhood(HeuristicView view, double share) {
    VectorView incumbent = Objects.requireNonNull(view.incumbent());
    return Neighbourhood.around(
        view, share, incumbent, (values, targets) -> draw(view, values, targets));
  }

  private static int[] draw(HeuristicView view, VectorView incumbent, double[] targets) {
    int[] order = Columns.shuffledFreeIntegers(view);
    for (int column : order) {
      targets[column] = Math.rint(incumbent.get(column));
    }
    if (order.length > 0 && view.random().nextBoolean()) {
      Columns.sort(order, closeness(view, order[order.length - 1]), view.work());
    }
    return order;
  }

  /** Returns a number that falls with each row on the way from a column; zero if there is none. */
  private static double[] closeness(HeuristicView view, int origin) {
    MatrixView rows = view.problem().rows();
    MatrixView columns = view.problem().columns();
    double longestRow = Math.max(SHORT_ROW, LONG_ROW_SHARE * columns.lineCount());
    double[] closeness = new double[columns.lineCount()];
    boolean[] visited = new boolean[rows.lineCount()];
    IntArrayList queue = IntArrayList.of(origin);
    int rank = rows.lineCount() + 1;
    closeness[origin] = rank;
    for (int head = 0; head < queue.size(); head++) {
      int column = queue.getInt(head);
      for (int entry = columns.start(column); entry < columns.end(column); entry++) {
        int row = columns.index(entry);
        if (!visited[row] && rows.length(row) <= longestRow) {
          visited[row] = true;
          reach(rows, row, --rank, closeness, queue);
        }
      }
    }
    view.work().add(5L * rows.nonzeroCount());
    return closeness;
  }

  private static void reach(
      MatrixView rows, int row, int rank, double[] closeness, IntArrayList queue) {
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int column = rows.index(entry);
      if (closeness[column] == 0) {
        closeness[column] = rank;
        queue.add(column);
      }
    }
  }
}
