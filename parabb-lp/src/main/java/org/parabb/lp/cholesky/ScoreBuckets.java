package org.parabb.lp.cholesky;

import java.util.Arrays;

/** Nodes by a score of at most their number, in doubly linked lists; the last in comes first. */
final class ScoreBuckets {
  private static final int NONE = -1;

  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] scores;
  private int lowest;

  ScoreBuckets(int size) {
    head = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    scores = new int[size];
    Arrays.fill(head, NONE);
  }

  void add(int node, int score) {
    scores[node] = score;
    previous[node] = NONE;
    next[node] = head[score];
    if (head[score] != NONE) {
      previous[head[score]] = node;
    }
    head[score] = node;
    lowest = Math.min(lowest, score);
  }

  void remove(int node) {
    if (previous[node] == NONE) {
      head[scores[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
  }

  /** Removes and returns a node of the lowest score; there must be one. */
  int poll() {
    while (head[lowest] == NONE) {
      lowest++;
    }
    int node = head[lowest];
    remove(node);
    return node;
  }
}
