package org.parabb.conflict.clique;

/** Groups items by a small key, as a counting sort does. */
final class Buckets {
  private Buckets() {}

  /** Returns where each key's items start once they are grouped, and last their number. */
  static int[] starts(int[] keys, int count, int keyCount) {
    int[] starts = new int[keyCount + 1];
    for (int item = 0; item < count; item++) {
      starts[keys[item] + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      starts[key + 1] += starts[key];
    }
    return starts;
  }

  /** Returns the items grouped by key, and within a key in their own order. */
  static int[] order(int[] keys, int[] starts) {
    int[] next = starts.clone();
    int[] order = new int[starts[starts.length - 1]];
    for (int item = 0; item < order.length; item++) {
      order[next[keys[item]]++] = item;
    }
    return order;
  }
}
