package org.parabb.cuts.modular;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.cuts.modular.IntegralRows.Row;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.view.Work;

/**
 * {@link IntegralRows} modulo two, each as a vector of bits.
 *
 * <p>There is a <em>position</em> for each column off its bounds, which weighs the column's
 * distance, and one for each row's slack variable, which weighs the slack. Positions are numbered
 * by falling weight, and one more bit after them holds the parity of the limit. The exclusive or of
 * some vectors thus names the rows that were summed, and its weight is all that the cut from them
 * loses. Of rows with the same odd columns and parity only the tightest is kept.
 */
final class ParitySystem {
  private final Work work;
  private final List<Row> rows = new ArrayList<>();

  /** Each position's owner: a column, or the complement of an index into the rows. */
  private final IntArrayList owners = new IntArrayList();

  private final DoubleArrayList weights = new DoubleArrayList();

  private final long[][] vectors;

  /** Takes the first {@code mostRows} different rows. */
  ParitySystem(List<Row> candidates, int mostRows, ShiftedColumns shifts, Work work) {
    this.work = work;
    LongOpenHashSet patterns = new LongOpenHashSet();
    patterns.add(0);
    for (int k = 0; k < candidates.size() && rows.size() < mostRows; k++) {
      if (patterns.add(pattern(candidates.get(k)))) {
        rows.add(candidates.get(k));
      }
    }
    listPositions(shifts);
    vectors = new long[rows.size()][(weights.size() >> 6) + 1];
    work.add((long) rows.size() * (20 + (weights.size() >> 6)));
    fillVectors(shifts.count());
  }

  /** Hashes a row's parities, whatever their order; zero if all are even. */
  private long pattern(Row row) {
    long hash = row.limit() & 1;
    for (int k = 0; k < row.support(); k++) {
      hash += (row.coefficients()[k] & 1) * RandomStream.mix(row.columns()[k] + 1L);
    }
    work.add(40 + 10L * row.support());
    return hash;
  }

  private void listPositions(ShiftedColumns shifts) {
    IntArrayList unsortedOwners = new IntArrayList();
    DoubleArrayList unsorted = new DoubleArrayList();
    boolean[] listed = new boolean[shifts.count()];
    for (Row row : rows) {
      for (int k = 0; k < row.support(); k++) {
        int column = row.columns()[k];
        if ((row.coefficients()[k] & 1) != 0 && !listed[column]) {
          listed[column] = true;
          unsortedOwners.add(column);
          unsorted.add(shifts.distance(column));
        }
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      unsortedOwners.add(~row);
      unsorted.add(rows.get(row).slack());
    }
    int[] order = new int[unsorted.size()];
    Arrays.setAll(order, index -> index);
    IntArrays.mergeSort(
        order, (a, b) -> Double.compare(unsorted.getDouble(b), unsorted.getDouble(a)));
    for (int index : order) {
      owners.add(unsortedOwners.getInt(index));
      weights.add(unsorted.getDouble(index));
    }
    work.add(shifts.count() + 100L * order.length);
  }

  private void fillVectors(int columnCount) {
    int[] positionOfColumn = new int[columnCount];
    for (int position = 0; position < weights.size(); position++) {
      int owner = owners.getInt(position);
      if (owner >= 0) {
        positionOfColumn[owner] = position;
      } else {
        set(vectors[~owner], position, 1);
      }
    }
    for (int index = 0; index < vectors.length; index++) {
      Row row = rows.get(index);
      for (int k = 0; k < row.support(); k++) {
        set(vectors[index], positionOfColumn[row.columns()[k]], row.coefficients()[k]);
      }
      set(vectors[index], weights.size(), row.limit());
    }
  }

  private static void set(long[] vector, int position, long parity) {
    vector[position >> 6] |= (parity & 1) << position;
  }

  static boolean has(long[] vector, int position) {
    return (vector[position >> 6] & 1L << position) != 0;
  }

  /** Returns the rows' vectors, which the caller may combine in place. */
  long[][] vectors() {
    return vectors;
  }

  int positionCount() {
    return weights.size();
  }

  double weight(int position) {
    return weights.getDouble(position);
  }

  boolean hasOddLimit(long[] vector) {
    return has(vector, weights.size());
  }

  /** Returns a vector's weight, or any number above {@code limit} if it is more than that. */
  double weight(long[] vector, double limit) {
    double sum = 0;
    int steps = 0;
    for (int word = 0; word < vector.length && sum <= limit; word++) {
      for (long bits = vector[word]; bits != 0 && sum <= limit; bits &= bits - 1) {
        int position = word << 6 | Long.numberOfTrailingZeros(bits);
        sum += position < weights.size() ? weights.getDouble(position) : 0;
        steps++;
      }
    }
    work.add(10L + vector.length + 3L * steps);
    return sum;
  }

  /** Returns the rows whose sum a vector is. */
  List<Row> rowsOf(long[] vector) {
    List<Row> summed = new ArrayList<>();
    for (int word = 0; word < vector.length; word++) {
      for (long bits = vector[word]; bits != 0; bits &= bits - 1) {
        int position = word << 6 | Long.numberOfTrailingZeros(bits);
        if (position < weights.size() && owners.getInt(position) < 0) {
          summed.add(rows.get(~owners.getInt(position)));
        }
      }
    }
    work.add(30L + vector.length + 10L * summed.size());
    return summed;
  }
}
