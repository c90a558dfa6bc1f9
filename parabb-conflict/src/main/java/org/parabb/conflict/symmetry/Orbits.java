package org.parabb.conflict.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Disjoint sets of points, at first one for each. The members of a set form a ring, and the smaller
 * of two merging sets is relabelled, so a look-up is one read and all merges cost O(n log n).
 */
public final class Orbits {
  private final int[] leader;
  private final int[] next;
  private final int[] sizes;
  private final IntArrayList merged = new IntArrayList();

  /** Creates a set for each point. */
  public Orbits(int pointCount) {
    leader = new int[pointCount];
    next = new int[pointCount];
    sizes = new int[pointCount];
    for (int point = 0; point < pointCount; point++) {
      isolate(point);
    }
  }

  /** Returns the member that stands for a point's set. */
  public int leader(int point) {
    return leader[point];
  }

  /** Returns the size of a point's set. */
  public int size(int point) {
    return sizes[leader[point]];
  }

  /** Returns the next member in the ring of a point's set. */
  int next(int point) {
    return next[point];
  }

  /** Returns the points that are not alone in their set, uncopied. */
  IntArrayList merged() {
    return merged;
  }

  /** Merges each column's set with that of its image. */
  public void merge(Permutation permutation) {
    for (int move = 0; move < permutation.size(); move++) {
      merge(permutation.from(move), permutation.to(move));
    }
  }

  /** Merges the sets of two points. */
  public void merge(int first, int second) {
    if (leader[first] != leader[second]) {
      boolean firstIsLarger = size(first) >= size(second);
      absorb(leader[firstIsLarger ? first : second], leader[firstIsLarger ? second : first]);
    }
  }

  /** Separates all points again, at the cost of those that were merged. */
  void clear() {
    for (int k = 0; k < merged.size(); k++) {
      isolate(merged.getInt(k));
    }
    merged.clear();
  }

  private void absorb(int larger, int smaller) {
    if (sizes[larger] == 1) {
      merged.add(larger);
    }
    if (sizes[smaller] == 1) {
      merged.add(smaller);
    }
    for (int point = smaller; leader[point] != larger; point = next[point]) {
      leader[point] = larger;
    }
    sizes[larger] += sizes[smaller];
    int successor = next[larger];
    next[larger] = next[smaller];
    next[smaller] = successor;
  }

  private void isolate(int point) {
    leader[point] = point;
    next[point] = point;
    sizes[point] = 1;
  }
}
