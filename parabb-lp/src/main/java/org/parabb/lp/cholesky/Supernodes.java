package org.parabb.lp.cholesky;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * The symbolic factorisation: the columns of L, grouped into runs that share one list of rows and
 * are stored as dense panels. A run is a path of the elimination tree, and may hold a few zeros for
 * the sake of width. Takes near-linear time in the graph's edges, and tells what the numeric work
 * will cost before any of L is allocated.
 */
public final class Supernodes {
  /** A panel of this width and a few thousand rows stays in the second-level cache. */
  static final int WIDEST = 64;

  /** The share of a panel that may be zeros. */
  private static final double PADDING = 0.1;

  /** The first column of each supernode, and last the number of columns. */
  final int[] starts;

  /** The supernode of each column. */
  final int[] owner;

  final int[][] graph;

  private final EliminationTree tree;
  private long entries;
  private long factorTicks;
  private long solveTicks;

  /** Analyses a graph, given by each node's neighbours, for an order of elimination. */
  Supernodes(int[][] graph, int[] order, WorkCounter work) {
    this.graph = graph;
    tree = new EliminationTree(graph, order, work);
    owner = new int[order.length];
    starts = partition();
    for (int supernode = 0; supernode < count(); supernode++) {
      int width = width(supernode);
      int height = height(supernode);
      entries += (long) width * height;
      factorTicks += Panel.factorTicks(width, height);
      factorTicks += Panel.updateTicks(width, height - width, height - width);
      solveTicks += Panel.solveTicks(width, height);
    }
    work.add(30L * order.length);
  }

  /** Returns the node at each position: the given order, rearranged with no change in fill. */
  public int[] order() {
    return tree.order;
  }

  /** Returns the position of each node. */
  public int[] positions() {
    return tree.position;
  }

  /** Returns how many numbers the factor stores. */
  public long entries() {
    return entries;
  }

  /** Returns about what a factorisation costs, without the assembly of the matrix. */
  public long factorTicks() {
    return factorTicks;
  }

  /** Returns what a solve costs. */
  public long solveTicks() {
    return solveTicks;
  }

  int count() {
    return starts.length - 1;
  }

  int width(int supernode) {
    return starts[supernode + 1] - starts[supernode];
  }

  private int height(int supernode) {
    return width(supernode) - 1 + tree.columnLength[starts[supernode + 1] - 1];
  }

  private int[] partition() {
    IntArrayList firsts = new IntArrayList();
    int[] lengths = tree.columnLength;
    int width = 0;
    long zeros = 0;
    for (int column = 0; column < owner.length; column++) {
      boolean joins = width > 0 && width < WIDEST && tree.parent[column - 1] == column;
      if (joins) {
        zeros += (long) width * (lengths[column] + 1 - lengths[column - 1]);
        joins = zeros <= PADDING * (width + 1) * (lengths[column] + width / 2.0);
      }
      if (!joins) {
        firsts.add(column);
        width = 0;
        zeros = 0;
      }
      width++;
      owner[column] = firsts.size() - 1;
    }
    firsts.add(owner.length);
    return firsts.toIntArray();
  }

  /** Lists each supernode's rows in ascending order, by walking the subtree of each row of L. */
  int[][] listRows(WorkCounter work) {
    int[][] rows = new int[count()][];
    for (int supernode = 0; supernode < rows.length; supernode++) {
      rows[supernode] = new int[height(supernode)];
      work.add(20 + 6L * rows[supernode].length);
    }
    int[] filled = new int[count()];
    int[] lastRow = new int[count()];
    Arrays.fill(lastRow, EliminationTree.NONE);
    for (int row = 0; row < owner.length; row++) {
      rows[owner[row]][filled[owner[row]]++] = row;
      lastRow[owner[row]] = row;
      int[] neighbours = graph[tree.order[row]];
      for (int neighbour : neighbours) {
        int supernode = owner[Math.min(row, tree.position[neighbour])];
        while (lastRow[supernode] != row) {
          lastRow[supernode] = row;
          rows[supernode][filled[supernode]++] = row;
          supernode = owner[tree.parent[starts[supernode + 1] - 1]];
        }
      }
      work.add(4L * neighbours.length);
    }
    return rows;
  }
}
