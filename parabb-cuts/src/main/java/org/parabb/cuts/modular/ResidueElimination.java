package org.parabb.cuts.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.cuts.modular.IntegralRows.Row;
import org.parabb.model.view.Work;

/**
 * Sparse Gaussian elimination of {@link IntegralRows} modulo a small prime, one row at a time.
 *
 * <p>A vector has a position for each column off its bounds, one for the limit, and one for each
 * row's multiplier. A new row is reduced by the pivots so far, in their order. If a column is left
 * it becomes a pivot, on the column that the fewest rows hold, which keeps fill low. If only the
 * limit is left, the multipliers give a cut.
 */
final class ResidueElimination {
  private static final int[] NO_MULTIPLIERS = {};

  /** A reduced vector's nonzeros, scaled to minus one at {@code position}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pivot(int position, int[] positions, int[] residues) {}

  private final List<Row> rows;
  private final Work work;

  /** One more than each column's position; zero for a column without one. */
  private final int[] columnPlaces;

  private final int[] rowCounts;
  private final int limitPosition;
  private final List<Pivot> pivots = new ArrayList<>();

  /** The vector being reduced. Its entries are never negative, and are reduced only when read. */
  private final int[] vector;

  private final int[] nonzeros;
  private int prime;

  ResidueElimination(List<Row> rows, int columnCount, Work work) {
    this.rows = rows;
    this.work = work;
    columnPlaces = new int[columnCount];
    rowCounts = new int[columnCount];
    int count = 0;
    for (Row row : rows) {
      for (int k = 0; k < row.support(); k++) {
        int column = row.columns()[k];
        if (columnPlaces[column] == 0) {
          columnPlaces[column] = ++count;
        }
        rowCounts[columnPlaces[column] - 1]++;
      }
      work.add(10 + 4L * row.support());
    }
    limitPosition = count;
    vector = new int[count + 1 + rows.size()];
    nonzeros = new int[vector.length];
    work.add(columnCount);
  }

  /** Forgets all pivots, and goes on modulo another prime. */
  void start(int newPrime) {
    prime = newPrime;
    pivots.clear();
  }

  /**
   * Takes the next row. Returns multipliers, below the prime, for the rows up to it that leave the
   * remainder zero in each column and minus one in the limit; or an empty array.
   */
  int[] add(int index) {
    int end = limitPosition + index + 2;
    load(rows.get(index), end);
    for (Pivot pivot : pivots) {
      if (vector[pivot.position()] != 0) {
        addMultiple(pivot, vector[pivot.position()] % prime);
      }
    }
    int count = 0;
    int rarest = -1;
    for (int position = 0; position < end; position++) {
      if (vector[position] != 0 && vector[position] % prime != 0) {
        nonzeros[count++] = position;
        if (position < limitPosition && (rarest < 0 || rowCounts[position] < rowCounts[rarest])) {
          rarest = position;
        }
      }
    }
    work.add(50 + 2L * pivots.size() + end + 20L * count);
    if (rarest >= 0) {
      pivots.add(pivotOn(rarest, count));
      return NO_MULTIPLIERS;
    }
    return vector[limitPosition] % prime == 0 ? NO_MULTIPLIERS : multipliers(index + 1);
  }

  private void load(Row row, int end) {
    Arrays.fill(vector, 0, end, 0);
    for (int k = 0; k < row.support(); k++) {
      vector[columnPlaces[row.columns()[k]] - 1] = Math.floorMod(row.coefficients()[k], prime);
    }
    vector[limitPosition] = Math.floorMod(row.limit(), prime);
    vector[end - 1] = 1;
    work.add(8L * row.support());
  }

  private void addMultiple(Pivot pivot, int factor) {
    if (factor == 0) {
      return;
    }
    int[] positions = pivot.positions();
    int[] residues = pivot.residues();
    for (int k = 0; k < positions.length; k++) {
      vector[positions[k]] += factor * residues[k];
    }
    work.add(15L + positions.length);
  }

  private Pivot pivotOn(int position, int count) {
    int factor = factorToMinusOne(vector[position]);
    int[] residues = new int[count];
    for (int k = 0; k < count; k++) {
      residues[k] = factor * vector[nonzeros[k]] % prime;
    }
    return new Pivot(position, Arrays.copyOf(nonzeros, count), residues);
  }

  private int[] multipliers(int count) {
    int factor = factorToMinusOne(vector[limitPosition]);
    int[] multipliers = new int[count];
    for (int row = 0; row < count; row++) {
      multipliers[row] = factor * vector[limitPosition + 1 + row] % prime;
    }
    work.add(5L * count);
    return multipliers;
  }

  private int factorToMinusOne(int value) {
    int factor = 1;
    while (factor * value % prime != prime - 1) {
      factor++;
    }
    return factor;
  }
}
