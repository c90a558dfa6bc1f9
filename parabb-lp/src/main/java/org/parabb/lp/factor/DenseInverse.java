package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * The explicit inverse of a small basis, by columns.
 *
 * <p>With a few dozen rows, a sparse solve spends its time on mispredicted branches. Here a forward
 * solve is a sum of columns and an update is the rank-one correction {@code inv(B) -= (a - e[r])
 * rho' / a[r]}: straight loops that vectorise, and that skip the columns of basic logicals, where
 * rho is zero. An inverse is computed by the same updates, from the identity, with partial
 * pivoting.
 */
public final class DenseInverse implements BasisFactor {
  /** Beyond this many rows the quadratic update loses to the sparse LU, however dense B is. */
  private static final int MOST_ROWS = 64;

  /** Below this share of nonzeros, bases are nearly triangular and the LU is as quick. */
  private static final double LEAST_DENSITY = 0.1;

  private static final int UPDATE_LIMIT = 80;
  private static final int KEPT_VERSIONS = 24;
  private static final int NONE = -1;

  /** Sums of many terms leave more noise than a triangular solve does. */
  private static final double TINY = 1e-13;

  private final WorkCounter work;
  private final double[][] inverse = new double[MOST_ROWS][MOST_ROWS];
  private final double[] sum = new double[MOST_ROWS];
  private final double[] entering = new double[MOST_ROWS];
  private final int[] positionOfRow = new int[MOST_ROWS];
  private final IntArrayList repairs = new IntArrayList();

  /** A ring of copies of the states that {@link #version} named. */
  private final double[][] copies = new double[KEPT_VERSIONS][0];

  private final int[] copiedUpdates = new int[KEPT_VERSIONS];
  private long nextVersion;
  private int size;
  private int updates;

  /** Creates an inverse that charges {@code work}. */
  public DenseInverse(WorkCounter work) {
    this.work = work;
  }

  /** Returns whether bases of a matrix with this shape are best inverted. */
  public static boolean suits(int rows, int columns, int nonzeros) {
    return rows <= MOST_ROWS && nonzeros >= LEAST_DENSITY * rows * columns;
  }

  @Override
  public IntArrayList factorize(BasisColumns basis, double threshold) {
    size = basis.rowCount();
    for (int row = 0; row < size; row++) {
      Arrays.fill(inverse[row], 0, size, 0);
      inverse[row][row] = 1;
      positionOfRow[row] = NONE;
    }
    for (int position = 0; position < size; position++) {
      if (basis.basic()[position] >= basis.columnCount()) {
        positionOfRow[basis.basic()[position] - basis.columnCount()] = position;
      }
    }
    repairs.clear();
    for (int position = 0; position < size; position++) {
      if (basis.basic()[position] < basis.columnCount() && !pivotIn(basis, position)) {
        repairs.add(position);
        repairs.add(NONE);
      }
    }
    renumberRows();
    updates = 0;
    work.add(100 + 2L * size * size);
    return repairs;
  }

  /** Brings a column in where it is largest among the rows that are still open. */
  private boolean pivotIn(BasisColumns basis, int position) {
    int first = basis.starts()[basis.basic()[position]];
    int end = basis.starts()[basis.basic()[position] + 1];
    Arrays.fill(entering, 0, size, 0);
    for (int entry = first; entry < end; entry++) {
      addMultiple(entering, basis.values()[entry], inverse[basis.rows()[entry]]);
    }
    charge(end - first);
    int best = NONE;
    double largest = MarkowitzKernel.SMALLEST_PIVOT;
    for (int row = 0; row < size; row++) {
      if (positionOfRow[row] == NONE && Math.abs(entering[row]) > largest) {
        largest = Math.abs(entering[row]);
        best = row;
      }
    }
    if (best != NONE) {
      positionOfRow[best] = position;
      update(best, entering[best]);
    }
    return best != NONE;
  }

  /** Gives the open rows to the positions that found no pivot, and orders rows by position. */
  private void renumberRows() {
    int repaired = 0;
    for (int row = 0; row < size; row++) {
      if (positionOfRow[row] == NONE) {
        positionOfRow[row] = repairs.getInt(repaired);
        repairs.set(repaired + 1, row);
        repaired += 2;
      }
    }
    for (int column = 0; column < size; column++) {
      for (int row = 0; row < size; row++) {
        sum[positionOfRow[row]] = inverse[column][row];
      }
      System.arraycopy(sum, 0, inverse[column], 0, size);
    }
  }

  @Override
  public void ftran(IndexedVector rhs) {
    ftran(rhs, work);
  }

  @Override
  public void ftran(IndexedVector rhs, WorkCounter payer) {
    Arrays.fill(sum, 0, size, 0);
    double[] values = rhs.values();
    int[] rows = rhs.indices();
    int k = 0;
    for (; k + 1 < rhs.count(); k += 2) {
      addTwo(values[rows[k]], inverse[rows[k]], values[rows[k + 1]], inverse[rows[k + 1]]);
    }
    if (k < rhs.count()) {
      addMultiple(sum, values[rows[k]], inverse[rows[k]]);
    }
    payer.add((1 + rhs.count() / 2) * loopTicks());
    emit(rhs, payer);
  }

  @Override
  public void ftranEntering(IndexedVector column) {
    ftran(column);
    System.arraycopy(column.values(), 0, entering, 0, size);
  }

  @Override
  public void btran(IndexedVector rhs) {
    for (int row = 0; row < size; row++) {
      double product = 0;
      for (int k = 0; k < rhs.count(); k++) {
        product += rhs.values()[rhs.indices()[k]] * inverse[row][rhs.indices()[k]];
      }
      sum[row] = product;
    }
    work.add((long) size * (3 + rhs.count()));
    emit(rhs, work);
  }

  @Override
  public void btranLeaving(int position, IndexedVector row) {
    row.clear();
    for (int column = 0; column < size; column++) {
      sum[column] = inverse[column][position];
    }
    emit(row, work);
  }

  @Override
  public void update(int position, double pivot) {
    double inversePivot = 1 / pivot;
    int changed = 0;
    for (int column = 0; column < size; column++) {
      double[] target = inverse[column];
      if (Math.abs(target[position]) > TINY) {
        double factor = target[position] * inversePivot;
        addMultiple(target, -factor, entering);
        target[position] = factor;
        changed++;
      } else {
        target[position] = 0;
      }
    }
    updates++;
    charge(2 + changed);
  }

  @Override
  public int updateCount() {
    return updates;
  }

  @Override
  public boolean isWorn(long callerTicks) {
    return updates >= UPDATE_LIMIT;
  }

  @Override
  public long version() {
    int slot = (int) (nextVersion % KEPT_VERSIONS);
    if (copies[slot].length != size * size) {
      copies[slot] = new double[size * size];
    }
    for (int column = 0; column < size; column++) {
      System.arraycopy(inverse[column], 0, copies[slot], column * size, size);
    }
    copiedUpdates[slot] = updates;
    charge(size / 2);
    return nextVersion++;
  }

  @Override
  public boolean revertTo(long version) {
    int slot = (int) (version % KEPT_VERSIONS);
    if (nextVersion - version > KEPT_VERSIONS || copies[slot].length != size * size) {
      return false;
    }
    for (int column = 0; column < size; column++) {
      System.arraycopy(copies[slot], column * size, inverse[column], 0, size);
    }
    updates = copiedUpdates[slot];
    charge(size / 2);
    return true;
  }

  @Override
  public void forgetVersions() {
    Arrays.fill(copies, new double[0]);
  }

  private void addMultiple(double[] target, double factor, double[] source) {
    for (int row = 0; row < size; row++) {
      target[row] += factor * source[row];
    }
  }

  /** Adds two columns at once, since starting a loop costs about as much as running it. */
  private void addTwo(double firstFactor, double[] first, double secondFactor, double[] second) {
    double[] target = sum;
    for (int row = 0; row < size; row++) {
      target[row] += firstFactor * first[row] + secondFactor * second[row];
    }
  }

  /** Moves {@code sum} into a vector, without its noise. */
  private void emit(IndexedVector result, WorkCounter payer) {
    double[] values = result.values();
    int[] indices = result.indices();
    int count = 0;
    for (int index = 0; index < size; index++) {
      long keep = Double.doubleToRawLongBits(TINY - Math.abs(sum[index])) >> 63;
      values[index] = Double.longBitsToDouble(Double.doubleToRawLongBits(sum[index]) & keep);
      indices[count] = index;
      count -= (int) keep;
    }
    result.setSolved(count, size);
    payer.add(10 + 2L * size);
  }

  private void charge(int loops) {
    work.add(loops * loopTicks());
  }

  private long loopTicks() {
    return 8L + size / 4;
  }
}
