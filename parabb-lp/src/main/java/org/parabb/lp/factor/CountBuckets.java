package org.parabb.lp.factor;

import java.util.Arrays;

/** Rows or columns in doubly linked lists, one for each number of entries. */
final class CountBuckets {
  static final int END = -1;

  private int[] head = new int[0];
  private int[] next = new int[0];

  /** The item before, or for the first of a list the complement of the list's count. */
  private int[] previous = new int[0];

  void reset(int itemCount, int largestCount) {
    if (itemCount >= head.length) {
      int capacity = itemCount + itemCount / 4 + 1;
      head = new int[capacity];
      next = new int[capacity];
      previous = new int[capacity];
    }
    Arrays.fill(head, 0, largestCount + 1, END);
  }

  int first(int count) {
    return head[count];
  }

  int next(int item) {
    return next[item];
  }

  void add(int item, int count) {
    int following = head[count];
    next[item] = following;
    previous[item] = ~count;
    head[count] = item;
    if (following != END) {
      previous[following] = item;
    }
  }

  void remove(int item) {
    int before = previous[item];
    int following = next[item];
    if (before < 0) {
      head[~before] = following;
    } else {
      next[before] = following;
    }
    if (following != END) {
      previous[following] = before;
    }
  }
}
