package org.parabb.lp.precise;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.WorkCounter;

/**
 * The sparse LU factorisation of a basis in {@link BigFloat}s, with updates in product form.
 *
 * <p>Elimination takes row singletons, and else the shortest column with its shortest row. There
 * are bits to spare, so pivots are chosen for sparsity almost alone. A column that elimination
 * empties depends on the others, and gives its place to the logical of a row that is left over.
 * Forward solves take a vector by row and return it by position; backward solves go the other way.
 */
final class PreciseLu {
  private static final double PIVOT_THRESHOLD = 1e-6;
  private static final int TICKS_PER_LOOK_UP = 40;

  /** A step of elimination, with its column of L by row and its row of U by position. */
  private record Pivot(int row, int position, BigFloat inverse, BigVector lower, BigVector upper) {}

  /** A change of basis, with the entering column's solved entries at the other positions. */
  private record Update(int position, BigFloat inverse, BigVector rest) {}

  private final int dimension;
  private final WorkCounter work;
  private final List<Pivot> pivots = new ArrayList<>();
  private final List<Update> updates = new ArrayList<>();

  /** What remains to be eliminated: each row's entries by position, and each position's rows. */
  private final List<Int2ObjectMap<BigFloat>> rows = new ArrayList<>();

  private final List<IntSet> columns = new ArrayList<>();

  /** Positions by length, in the high half of each key. Outdated keys are skipped. */
  private final LongHeapPriorityQueue shortestColumns = new LongHeapPriorityQueue();

  private final IntArrayList singletonRows = new IntArrayList();
  private final boolean[] isPivotRow;
  private final boolean[] isPivotPosition;

  /** Prepares to factorise the matrix of the given columns. */
  PreciseLu(List<BigVector> basis, WorkCounter work) {
    this.work = work;
    dimension = basis.size();
    isPivotRow = new boolean[dimension];
    isPivotPosition = new boolean[dimension];
    for (int row = 0; row < dimension; row++) {
      rows.add(new Int2ObjectLinkedOpenHashMap<>(4));
      singletonRows.add(row);
    }
    for (int position = 0; position < dimension; position++) {
      BigVector column = basis.get(position);
      columns.add(new IntLinkedOpenHashSet(column.size()));
      for (int entry = 0; entry < column.size(); entry++) {
        rows.get(column.index(entry)).put(position, column.value(entry));
        columns.get(position).add(column.index(entry));
      }
      shortestColumns.enqueue(key(position));
      work.add(TICKS_PER_LOOK_UP * (10L + column.size()));
    }
  }

  /** Eliminates until the work is exhausted, and returns whether it has finished. */
  boolean factorize() {
    while (!shortestColumns.isEmpty()) {
      if (work.isExhausted()) {
        return false;
      }
      work.add(TICKS_PER_LOOK_UP);
      if (!singletonRows.isEmpty()) {
        int row = singletonRows.popInt();
        if (!isPivotRow[row] && rows.get(row).size() == 1) {
          eliminate(row, rows.get(row).keySet().iterator().nextInt());
        }
      } else {
        long key = shortestColumns.dequeueLong();
        int position = (int) key;
        if (!isPivotPosition[position]
            && key == key(position)
            && !columns.get(position).isEmpty()) {
          eliminate(chooseRow(position), position);
        }
      }
    }
    return true;
  }

  /**
   * Returns pairs of a position and the row whose logical must take it, after {@link #factorize}.
   * If there are any, the factors are of no use.
   */
  IntArrayList repairs() {
    IntArrayList repairs = new IntArrayList();
    int row = 0;
    for (int position = 0; position < dimension; position++) {
      if (!isPivotPosition[position]) {
        while (isPivotRow[row]) {
          row++;
        }
        repairs.add(position);
        repairs.add(row++);
      }
    }
    return repairs;
  }

  private long key(int position) {
    return (long) columns.get(position).size() << Integer.SIZE | position;
  }

  private int chooseRow(int position) {
    int[] candidates = columns.get(position).toIntArray();
    double largest = 0;
    for (int row : candidates) {
      largest = Math.max(largest, rows.get(row).get(position).magnitude());
    }
    int best = -1;
    for (int row : candidates) {
      if (rows.get(row).get(position).magnitude() >= PIVOT_THRESHOLD * largest
          && (best < 0 || rows.get(row).size() < rows.get(best).size())) {
        best = row;
      }
    }
    return best;
  }

  private void eliminate(int pivotRow, int position) {
    isPivotRow[pivotRow] = true;
    isPivotPosition[position] = true;
    BigFloat inverse = BigFloat.ONE.over(rows.get(pivotRow).remove(position));
    BigVector upper = new BigVector();
    for (Int2ObjectMap.Entry<BigFloat> entry : rows.get(pivotRow).int2ObjectEntrySet()) {
      upper.add(entry.getIntKey(), entry.getValue());
      columns.get(entry.getIntKey()).remove(pivotRow);
    }
    BigVector lower = new BigVector();
    for (int row : columns.get(position).toIntArray()) {
      if (row != pivotRow) {
        BigFloat multiple = rows.get(row).remove(position).times(inverse);
        lower.add(row, multiple);
        subtract(row, multiple, upper);
      }
    }
    for (int entry = 0; entry < upper.size(); entry++) {
      shortestColumns.enqueue(key(upper.index(entry)));
    }
    pivots.add(new Pivot(pivotRow, position, inverse, lower, upper));
    work.add((BigFloat.TICKS + TICKS_PER_LOOK_UP) * (1L + lower.size()) * (1L + upper.size()));
  }

  private void subtract(int row, BigFloat multiple, BigVector pivotRow) {
    Int2ObjectMap<BigFloat> entries = rows.get(row);
    for (int entry = 0; entry < pivotRow.size(); entry++) {
      int position = pivotRow.index(entry);
      BigFloat value =
          entries
              .getOrDefault(position, BigFloat.ZERO)
              .minusProduct(multiple, pivotRow.value(entry));
      if (value.isZero()) {
        entries.remove(position);
        columns.get(position).remove(row);
      } else {
        entries.put(position, value);
        columns.get(position).add(row);
      }
    }
    if (entries.size() == 1) {
      singletonRows.add(row);
    }
  }

  /** Returns {@code inv(B) rhs}, and overwrites the argument. */
  BigFloat[] ftran(BigFloat[] rhs) {
    for (Pivot pivot : pivots) {
      work.add(pivot.lower.subtractFrom(rhs, rhs[pivot.row]));
    }
    BigFloat[] result = BigFloat.zeros(dimension);
    for (int step = pivots.size() - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      work.add(pivot.upper.subtractDot(result, rhs, pivot.row));
      result[pivot.position] = rhs[pivot.row].times(pivot.inverse);
    }
    for (Update update : updates) {
      result[update.position] = result[update.position].times(update.inverse);
      work.add(update.rest.subtractFrom(result, result[update.position]));
    }
    return result;
  }

  /** Returns {@code inv(B') rhs}, and overwrites the argument. */
  BigFloat[] btran(BigFloat[] rhs) {
    for (int step = updates.size() - 1; step >= 0; step--) {
      Update update = updates.get(step);
      work.add(update.rest.subtractDot(rhs, rhs, update.position));
      rhs[update.position] = rhs[update.position].times(update.inverse);
    }
    BigFloat[] result = BigFloat.zeros(dimension);
    for (Pivot pivot : pivots) {
      result[pivot.row] = rhs[pivot.position].times(pivot.inverse);
      work.add(pivot.upper.subtractFrom(rhs, result[pivot.row]));
    }
    for (int step = pivots.size() - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      work.add(pivot.lower.subtractDot(result, result, pivot.row));
    }
    return result;
  }

  /** Replaces the column at a position by the one whose forward solve is given. */
  void update(int position, BigFloat[] solved) {
    BigVector rest = new BigVector();
    for (int other = 0; other < dimension; other++) {
      rest.add(other, other == position ? BigFloat.ZERO : solved[other]);
    }
    updates.add(new Update(position, BigFloat.ONE.over(solved[position]), rest));
  }

  int updateCount() {
    return updates.size();
  }
}
