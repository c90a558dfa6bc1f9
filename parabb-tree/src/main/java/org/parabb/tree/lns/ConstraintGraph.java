package org.parabb.tree.lns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;

/**
 * Orders the integer columns along the rows that join them. A column can mostly change only
 * together with its neighbours, so a connected part is a better neighbourhood than a scattered one.
 */
final class ConstraintGraph {
  /** A row with more than this share of the columns says nothing about which are neighbours. */
  private static final double LONG_ROW_SHARE = 0.2;

  private static final int SHORT_ROW = 10;

  private ConstraintGraph() {}

  /** Orders the columns by the first of their rows in a random order of the rows. */
  static int[] byRandomRows(Surroundings at) {
    SparseMatrix rows = at.problem().rows();
    int[] order = IntStream.range(0, rows.lineCount()).filter(row -> joins(rows, row)).toArray();
    at.random().shuffle(order, order.length);
    double[] rank = new double[rows.width()];
    for (int place = order.length - 1; place >= 0; place--) {
      for (int entry = rows.start(order[place]); entry < rows.end(order[place]); entry++) {
        rank[rows.index(entry)] = place - order.length;
      }
    }
    at.work().add(3L * rows.nonzeroCount() + 20L * order.length);
    return at.integersBy(rank);
  }

  /** Orders the columns as a part grows from one of them, by a random row of its rim at a time. */
  static int[] grownFrom(Surroundings at, int origin) {
    SparseMatrix rows = at.problem().rows();
    SparseMatrix columns = at.problem().columns();
    double[] rank = new double[columns.lineCount()];
    boolean[] isReached = new boolean[rows.lineCount()];
    IntArrayList rim = new IntArrayList();
    int next = -rows.lineCount() - 1;
    rank[origin] = next;
    extend(rim, isReached, at.problem(), origin);
    while (!rim.isEmpty()) {
      int place = at.random().nextInt(rim.size());
      int row = rim.set(place, rim.topInt());
      rim.popInt();
      next++;
      for (int entry = rows.start(row); entry < rows.end(row); entry++) {
        int column = rows.index(entry);
        if (rank[column] == 0) {
          rank[column] = next;
          extend(rim, isReached, at.problem(), column);
        }
      }
    }
    at.work().add(8L * rows.nonzeroCount() + 20L * rows.lineCount());
    return at.integersBy(rank);
  }

  private static void extend(IntArrayList rim, boolean[] isReached, Problem problem, int column) {
    SparseMatrix columns = problem.columns();
    for (int entry = columns.start(column); entry < columns.end(column); entry++) {
      int row = columns.index(entry);
      if (!isReached[row] && joins(problem.rows(), row)) {
        isReached[row] = true;
        rim.add(row);
      }
    }
  }

  private static boolean joins(SparseMatrix rows, int row) {
    return rows.length(row) <= Math.max(SHORT_ROW, LONG_ROW_SHARE * rows.width());
  }
}
