package org.parabb.lp.cholesky;

import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * The elimination tree of an ordered graph, renumbered in postorder, with the length of each column
 * of the factor L. The parent of a column is the row of its first entry below the diagonal.
 *
 * <p>Row i of L is the subtree spanned by i and its earlier neighbours. Giving +1 to each of these,
 * -1 to the common ancestor of each two that follow each other in postorder, and -1 to the parent
 * of i makes the sum below a node one inside that subtree and zero elsewhere (Gilbert, Ng and
 * Peyton). So the lengths cost near-linear time in the edges, however large L is.
 */
final class EliminationTree {
  static final int NONE = -1;

  /** The node at each position. */
  final int[] order;

  /** The position of each node. */
  final int[] position;

  /** The parent of each position, or {@link #NONE}. */
  final int[] parent;

  /** The entries of each column of L, its diagonal included. */
  final int[] columnLength;

  EliminationTree(int[][] graph, int[] givenOrder, WorkCounter work) {
    int size = graph.length;
    order = new int[size];
    position = new int[size];
    parent = new int[size];
    columnLength = new int[size];
    int[] givenParent = parents(graph, givenOrder);
    int[] renumbered = postorder(givenParent);
    for (int k = 0; k < size; k++) {
      order[renumbered[k]] = givenOrder[k];
      position[givenOrder[k]] = renumbered[k];
      parent[renumbered[k]] = givenParent[k] == NONE ? NONE : renumbered[givenParent[k]];
      work.add(60 + 10L * graph[k].length);
    }
    countColumns(graph);
  }

  private static int[] parents(int[][] graph, int[] order) {
    int[] position = new int[order.length];
    int[] parent = new int[order.length];
    int[] link = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      position[order[k]] = k;
      parent[k] = NONE;
      link[k] = k;
    }
    for (int k = 0; k < order.length; k++) {
      for (int neighbour : graph[order[k]]) {
        int root = position[neighbour] < k ? findRoot(link, position[neighbour]) : k;
        if (root != k) {
          parent[root] = k;
          link[root] = k;
        }
      }
    }
    return parent;
  }

  /** Numbers each subtree consecutively, its root last; siblings keep their order. */
  private static int[] postorder(int[] parent) {
    int[] descendants = new int[parent.length];
    for (int k = 0; k < parent.length; k++) {
      if (parent[k] != NONE) {
        descendants[parent[k]] += descendants[k] + 1;
      }
    }
    int[] number = new int[parent.length];
    int[] freeBelow = new int[parent.length];
    int freeForRoots = parent.length;
    for (int k = parent.length - 1; k >= 0; k--) {
      if (parent[k] == NONE) {
        number[k] = freeForRoots - 1;
        freeForRoots -= descendants[k] + 1;
      } else {
        number[k] = freeBelow[parent[k]] - 1;
        freeBelow[parent[k]] -= descendants[k] + 1;
      }
      freeBelow[k] = number[k];
    }
    return number;
  }

  private void countColumns(int[][] graph) {
    int[] link = new int[order.length];
    int[] lastInRow = new int[order.length];
    Arrays.fill(lastInRow, NONE);
    for (int column = 0; column < link.length; column++) {
      link[column] = column;
    }
    for (int column = 0; column < link.length; column++) {
      if (lastInRow[column] == NONE) {
        columnLength[column]++;
      }
      for (int neighbour : graph[order[column]]) {
        int row = position[neighbour];
        if (row > column) {
          columnLength[column]++;
          if (lastInRow[row] != NONE) {
            columnLength[findRoot(link, lastInRow[row])]--;
          }
          lastInRow[row] = column;
        }
      }
      if (parent[column] != NONE) {
        link[column] = parent[column];
        columnLength[parent[column]] += columnLength[column] - 1;
      }
    }
  }

  /** Follows the links to their end, halving the path. */
  private static int findRoot(int[] link, int start) {
    int node = start;
    while (link[node] != node) {
      link[node] = link[link[node]];
      node = link[node];
    }
    return node;
  }
}
