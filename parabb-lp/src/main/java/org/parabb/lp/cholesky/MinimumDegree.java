package org.parabb.lp.cholesky;

import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * A fill-reducing order by approximate minimum degree, after Amestoy, Davis and Duff.
 *
 * <p>Eliminating a node joins its neighbours in a clique. The quotient graph keeps that clique as
 * one <em>element</em>, named after the pivot, so it never outgrows the original graph. A node that
 * is not yet eliminated, a <em>variable</em>, lists its elements and then the neighbours that no
 * element covers. Variables with equal lists merge into one of greater weight. With C the newest
 * clique, the degree of a variable in C is bounded by
 *
 * <pre>
 *   |C| + |uncovered neighbours| + sum of |E \ C| over its other elements E,
 * </pre>
 *
 * <p>which costs one pass over the lists of C's variables. The pivot has the least approximate fill
 * for each node that it eliminates (Rothberg and Eisenstat), since pairs within C are joined
 * already. Nodes of very high degree stay out of the graph and come last.
 *
 * <p>Each node has a <em>stage</em>, and is no pivot while any of an earlier stage is left.
 */
final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] EMPTY = new int[0];

  /** A node with this many times sqrt(size) neighbours would be rescanned by most pivots. */
  private static final double DENSE_DEGREE = 10;

  private static final int TICKS_PER_ENTRY = 5;
  private static final int TICKS_PER_MEMBER = 40;

  private final WorkCounter work;
  private final int[][] graph;
  private final int[] order;
  private final ScoreBuckets buckets;

  /** A variable's elements and then its neighbours; an element's variables. */
  private final int[][] lists;

  private final int[] length;
  private final int[] elementCount;

  /** How many nodes a variable stands for; zero for all that is not a variable. */
  private final int[] weight;

  /** A variable's bound on its neighbours' weight; an element's weight, or zero once absorbed. */
  private final int[] degree;

  /** Links the nodes of a variable in a ring. */
  private final int[] ring;

  /** The last pivot whose clique held a variable, or met an element. */
  private final int[] seenBy;

  /** The weight outside the clique: of an element's variables, or of a variable's neighbours. */
  private final int[] outside;

  private final int[] clique;
  private final Twins twins;
  private int cliqueSize;
  private int loaded;
  private int ordered;
  private int firstDense;

  /** Prepares to order a graph, given by each node's neighbours without itself. */
  MinimumDegree(int[][] graph, int[] stages, WorkCounter work) {
    int size = graph.length;
    this.graph = graph;
    this.work = work;
    order = new int[size];
    buckets = new ScoreBuckets(stages);
    lists = new int[size][];
    length = new int[size];
    elementCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    ring = new int[size];
    seenBy = new int[size];
    outside = new int[size];
    clique = new int[size];
    twins = new Twins(size);
    Arrays.fill(seenBy, NONE);
    firstDense = size;
    for (int node = 0; node < size; node++) {
      ring[node] = node;
      if (isDense(graph, node)) {
        order[--firstDense] = node;
      } else {
        weight[node] = 1;
      }
    }
    work.add(40L * size);
  }

  static boolean isDense(int[][] graph, int node) {
    return graph[node].length > DENSE_DEGREE * Math.sqrt(graph.length);
  }

  /** Goes on until the work counter is exhausted, and returns whether the order is complete. */
  boolean advance() {
    while (loaded < graph.length || ordered < firstDense) {
      if (work.isExhausted()) {
        return false;
      }
      if (loaded < graph.length) {
        load(loaded++);
      } else {
        eliminate(buckets.poll());
      }
    }
    return true;
  }

  /** Returns the nodes in the order of elimination. */
  int[] order() {
    return order;
  }

  private void load(int node) {
    lists[node] = weight[node] == 0 ? EMPTY : graph[node].clone();
    length[node] = lists[node].length;
    for (int neighbour : lists[node]) {
      degree[node] += weight[neighbour];
    }
    if (weight[node] > 0) {
      buckets.add(node, degree[node]);
    }
    work.add(30 + 3L * length[node]);
  }

  private void eliminate(int pivot) {
    emit(pivot);
    collectClique(pivot);
    for (int k = 0; k < cliqueSize; k++) {
      measureElementsOf(clique[k], pivot);
    }
    for (int k = 0; k < cliqueSize; k++) {
      prune(clique[k], pivot);
    }
    for (int k = 0; k < cliqueSize; k++) {
      if (weight[clique[k]] > 0) {
        twins.mergeBucketOf(clique[k]);
      }
    }
    work.add(100 + (long) TICKS_PER_MEMBER * cliqueSize);
    closeElement(pivot);
  }

  /** Appends a variable's nodes to the order. */
  private void emit(int variable) {
    int node = variable;
    do {
      order[ordered++] = node;
      node = ring[node];
    } while (node != variable);
    weight[variable] = 0;
  }

  /** Unites the pivot's neighbours and its elements, which the new element absorbs. */
  private void collectClique(int pivot) {
    cliqueSize = 0;
    int[] list = lists[pivot];
    for (int k = 0; k < elementCount[pivot]; k++) {
      int element = list[k];
      collect(lists[element], 0, lists[element].length, pivot);
      absorb(element);
    }
    collect(list, elementCount[pivot], length[pivot], pivot);
  }

  private void collect(int[] nodes, int from, int to, int pivot) {
    for (int k = from; k < to; k++) {
      int node = nodes[k];
      if (weight[node] > 0 && seenBy[node] != pivot) {
        seenBy[node] = pivot;
        buckets.remove(node);
        clique[cliqueSize++] = node;
      }
    }
    work.add(2L * (to - from));
  }

  private void absorb(int element) {
    lists[element] = EMPTY;
    degree[element] = 0;
  }

  /** Takes a member of the clique off the outside weight of each of its elements. */
  private void measureElementsOf(int variable, int pivot) {
    int[] list = lists[variable];
    for (int k = 0; k < elementCount[variable]; k++) {
      int element = list[k];
      if (seenBy[element] != pivot) {
        seenBy[element] = pivot;
        outside[element] = degree[element];
      }
      outside[element] -= weight[variable];
    }
  }

  /** Replaces what the clique covers in a member's list by the new element. */
  private void prune(int variable, int pivot) {
    int[] list = lists[variable];
    int kept = 0;
    int hash = 0;
    long reach = 0;
    for (int k = 0; k < elementCount[variable]; k++) {
      int element = list[k];
      if (outside[element] > 0) {
        reach += outside[element];
        hash += element;
        list[kept++] = element;
      } else {
        absorb(element);
      }
    }
    int elements = kept;
    for (int k = elementCount[variable]; k < length[variable]; k++) {
      int neighbour = list[k];
      if (weight[neighbour] > 0 && seenBy[neighbour] != pivot) {
        reach += weight[neighbour];
        hash += neighbour;
        list[kept++] = neighbour;
      }
    }
    work.add((long) TICKS_PER_ENTRY * length[variable]);
    if (kept == 0) {
      emit(variable);
      return;
    }
    // There is room: the list has lost the pivot or one of the pivot's elements.
    list[kept] = list[elements];
    list[elements] = pivot;
    elementCount[variable] = elements + 1;
    length[variable] = kept + 1;
    outside[variable] = (int) Math.min(reach, degree[variable]);
    twins.add(variable, hash);
  }

  /** Stores the clique as an element and scores its variables. */
  private void closeElement(int pivot) {
    int members = 0;
    int cliqueWeight = 0;
    for (int k = 0; k < cliqueSize; k++) {
      if (weight[clique[k]] > 0) {
        cliqueWeight += weight[clique[k]];
        clique[members++] = clique[k];
      }
    }
    lists[pivot] = Arrays.copyOf(clique, members);
    degree[pivot] = cliqueWeight;
    for (int variable : lists[pivot]) {
      int joined = cliqueWeight - weight[variable];
      int bound = Math.min(joined + outside[variable], firstDense - ordered - weight[variable]);
      degree[variable] = bound;
      // Twice the fill. Its root is on the scale of a degree, and so fits the buckets.
      double fill = (double) bound * bound - (double) joined * joined;
      buckets.add(variable, (int) Math.sqrt(fill / weight[variable]));
    }
  }

  /** Finds the variables of the clique that have equal lists, by hashing, and merges them. */
  private final class Twins {
    private final int[] head;
    private final int[] next;
    private final int[] hashes;
    private final long[] marks;
    private long stamp;

    Twins(int size) {
      head = new int[size];
      next = new int[size];
      hashes = new int[size];
      marks = new long[size];
      Arrays.fill(head, NONE);
    }

    void add(int variable, int hash) {
      int bucket = Math.floorMod(hash, head.length);
      hashes[variable] = hash;
      next[variable] = head[bucket];
      head[bucket] = variable;
    }

    /** Merges all twins in a variable's bucket, and empties it. */
    void mergeBucketOf(int variable) {
      int bucket = Math.floorMod(hashes[variable], head.length);
      for (int first = head[bucket]; first != NONE; first = next[first]) {
        if (weight[first] > 0 && next[first] != NONE) {
          mergeLaterTwinsInto(first);
        }
      }
      head[bucket] = NONE;
    }

    private void mergeLaterTwinsInto(int first) {
      stamp++;
      for (int k = 0; k < length[first]; k++) {
        marks[lists[first][k]] = stamp;
      }
      for (int other = next[first]; other != NONE; other = next[other]) {
        boolean alike =
            hashes[other] == hashes[first]
                && length[other] == length[first]
                && buckets.stage(other) == buckets.stage(first);
        if (alike && weight[other] > 0 && isMarked(other)) {
          weight[first] += weight[other];
          weight[other] = 0;
          lists[other] = EMPTY;
          int successor = ring[first];
          ring[first] = ring[other];
          ring[other] = successor;
        }
        work.add(TICKS_PER_ENTRY);
      }
    }

    private boolean isMarked(int variable) {
      for (int k = 0; k < length[variable]; k++) {
        if (marks[lists[variable][k]] != stamp) {
          return false;
        }
      }
      return true;
    }
  }
}
