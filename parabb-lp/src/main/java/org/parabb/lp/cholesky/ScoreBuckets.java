package org.parabb.lp.cholesky;

import java.util.Arrays;

/**
 * Nodes by their stage and then by a score of at most their number, in doubly linked lists; the
 * last in comes first. The nodes of later stages wait in one more list.
 */
final class ScoreBuckets {
  private static final int NONE = -1;

  private final int[] stages;
  private final int waiting;
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] scores;
  private int lowest;
  private int stage;

  ScoreBuckets(int[] stages) {
    int size = stages.length;
    this.stages = stages;
    waiting = size + 1;
    head = new int[waiting + 1];
    next = new int[size];
    previous = new int[size];
    scores = new int[size];
    Arrays.fill(head, NONE);
  }

  int stage(int node) {
    return stages[node];
  }

  void add(int node, int score) {
    scores[node] = score;
    int list = listOf(node);
    previous[node] = NONE;
    next[node] = head[list];
    if (head[list] != NONE) {
      previous[head[list]] = node;
    }
    head[list] = node;
    lowest = Math.min(lowest, list);
  }

  void remove(int node) {
    if (previous[node] == NONE) {
      head[listOf(node)] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
  }

  /** Removes and returns a node of the lowest score in the earliest stage; there must be one. */
  int poll() {
    while (head[lowest] == NONE || lowest == waiting) {
      if (lowest == waiting) {
        openNextStage();
      } else {
        lowest++;
      }
    }
    int node = head[lowest];
    remove(node);
    return node;
  }

  private void openNextStage() {
    stage++;
    int node = head[waiting];
    head[waiting] = NONE;
    while (node != NONE) {
      int following = next[node];
      add(node, scores[node]);
      node = following;
    }
  }

  private int listOf(int node) {
    return stages[node] > stage ? waiting : scores[node];
  }
}
