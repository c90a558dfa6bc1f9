package org.parabb.cuts.modular;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.parabb.cuts.modular.IntegralRows.Row;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.view.Work;

/**
 * Searches a {@link ParitySystem} for light sums with an odd limit, which is NP-hard in general.
 *
 * <p>Gauss-Jordan elimination takes the positions from the heaviest down, so that each is left in a
 * single vector. A vector whose pivot alone is too heavy is dropped. The vectors that are never
 * pivots end with no weight at all, so a complete elimination finds a weightless odd sum if there
 * is one. All vectors are examined before and after, each pivot when it is chosen, and at last
 * pairs of light vectors. For m vectors of p positions this takes O(m m p / 64).
 */
final class ParityElimination {
  /** Rows whose sum has an odd limit, with its weight and the number of their entries. */
  record Sum(List<Row> rows, double weight, int length) {}

  private final ParitySystem system;
  private final double largestWeight;
  private final Work work;
  private final List<long[]> open = new ArrayList<>();
  private final List<long[]> pivots = new ArrayList<>();
  private final IntArrayList holders = new IntArrayList();
  private final List<Sum> sums = new ArrayList<>();
  private final LongOpenHashSet seen = new LongOpenHashSet();

  /** The part of the budget that is left for building the cuts. */
  private final long reserve;

  ParityElimination(ParitySystem system, double largestWeight, Work work) {
    this.system = system;
    this.largestWeight = largestWeight;
    this.work = work;
    reserve = work.remaining() / 3;
  }

  /** Returns the sums found, trying the pairs among at most {@code mostPaired} vectors. */
  List<Sum> search(int mostPaired) {
    for (long[] vector : system.vectors()) {
      open.add(vector);
      examine(vector);
    }
    for (int position = 0; position < system.positionCount(); position++) {
      if (system.weight(position) == 0 || isOutOfWork()) {
        break;
      }
      eliminate(position);
    }
    open.addAll(pivots);
    List<long[]> light = new ArrayList<>();
    for (int k = open.size() - 1; k >= 0; k--) {
      long[] vector = open.get(k);
      examine(vector);
      double weight = system.weight(vector, 2 * largestWeight);
      if (weight > 0 && weight <= 2 * largestWeight && light.size() < mostPaired) {
        light.add(vector);
      }
    }
    examinePairs(light);
    return sums;
  }

  private boolean isOutOfWork() {
    return work.isExhausted() || work.remaining() < reserve;
  }

  private void eliminate(int position) {
    holders.clear();
    for (int k = 0; k < open.size(); k++) {
      if (ParitySystem.has(open.get(k), position)) {
        holders.add(k);
      }
    }
    work.add(3L * open.size());
    if (holders.isEmpty()) {
      return;
    }
    int chosen = sparsestHolder();
    long[] pivot = open.get(chosen);
    examine(pivot);
    for (int k = 0; k < holders.size(); k++) {
      if (holders.getInt(k) != chosen) {
        addTo(open.get(holders.getInt(k)), pivot, position);
      }
    }
    for (long[] earlier : pivots) {
      if (ParitySystem.has(earlier, position)) {
        addTo(earlier, pivot, position);
      }
    }
    work.add(3L * pivots.size());
    open.remove(chosen);
    if (system.weight(position) <= largestWeight) {
      pivots.add(pivot);
    }
  }

  /** A sparse pivot keeps the sums short, and so the cuts. */
  private int sparsestHolder() {
    int sparsest = 0;
    int fewestBits = Integer.MAX_VALUE;
    for (int k = 0; k < holders.size(); k++) {
      long[] vector = open.get(holders.getInt(k));
      int bits = 0;
      for (long word : vector) {
        bits += Long.bitCount(word);
      }
      if (bits < fewestBits) {
        fewestBits = bits;
        sparsest = holders.getInt(k);
      }
      work.add(8L + vector.length);
    }
    return sparsest;
  }

  /** Adds a pivot, which has no bit before its position, to a vector. */
  private void addTo(long[] vector, long[] pivot, int position) {
    for (int word = position >> 6; word < vector.length; word++) {
      vector[word] ^= pivot[word];
    }
    work.add(10L + vector.length / 2);
  }

  private void examinePairs(List<long[]> light) {
    for (int first = 1; first < light.size() && !isOutOfWork(); first++) {
      long[] one = light.get(first);
      long[] sum = new long[one.length];
      boolean found = false;
      for (int second = 0; second < first && !found; second++) {
        long[] other = light.get(second);
        if (system.hasOddLimit(one) != system.hasOddLimit(other)) {
          for (int word = 0; word < sum.length; word++) {
            sum[word] = one[word] ^ other[word];
          }
          work.add(10L + sum.length);
          found = examine(sum);
        }
      }
      work.add(3L * first);
    }
  }

  /** Records a vector that is odd, light and new, and returns whether it is. */
  private boolean examine(long[] vector) {
    if (!system.hasOddLimit(vector)) {
      return false;
    }
    double weight = system.weight(vector, largestWeight);
    if (weight > largestWeight || !seen.add(hash(vector))) {
      return false;
    }
    List<Row> rows = system.rowsOf(vector);
    int length = 0;
    for (Row row : rows) {
      length += row.columns().length;
    }
    return sums.add(new Sum(rows, weight, length));
  }

  private long hash(long[] vector) {
    long hash = 0;
    for (long word : vector) {
      hash = RandomStream.combine(hash, word);
    }
    work.add(30 + 4L * vector.length);
    return hash;
  }
}
