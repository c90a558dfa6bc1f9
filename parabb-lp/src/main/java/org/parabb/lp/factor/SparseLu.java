package org.parabb.lp.factor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.WorkCounter;

/**
 * A sparse LU factorisation of the basis with Forrest-Tomlin updates.
 *
 * <p>After k updates the basis satisfies {@code R[k] ... R[1] inv(L) P B Q = U}. Replacing a column
 * puts its <em>spike</em>, the column as it stands before the solve with U, last in U. Its pivot
 * row moves last too, and a row eta R clears that row's other entries. The eta is a multiple of a
 * row of inv(U), which the backward solve of the same iteration has just computed; so an update
 * solves nothing and costs only the entries that it stores.
 *
 * <p>Factorising anew minimises the mean cost of an iteration once the updates have slowed the
 * solves by as much as it costs; that is when the factors count as worn.
 */
public final class SparseLu implements BasisFactor {
  /** Components of a solve below this are rounding noise and are dropped. */
  static final double TINY = 1e-14;

  /** What starting on a line costs, in entries: about one mispredicted branch. */
  static final int LINE_OVERHEAD = 5;

  /** The density of the result up to which marking the touched slots pays. */
  private static final double HYPERSPARSE_DENSITY = 0.2;

  /** Errors build up with updates, however cheap they are. */
  private static final int BASE_UPDATE_LIMIT = 100;

  private static final int LARGEST_UPDATE_LIMIT = 5000;
  private static final int ROWS_PER_EXTRA_UPDATE = 20;

  private final WorkCounter work;
  private final Factors factors = new Factors();
  private final SingletonPasses singletons = new SingletonPasses(factors);
  private final MarkowitzKernel kernel = new MarkowitzKernel(factors);
  private final SlotVector vector = new SlotVector();
  private final LowerFactor lower = new LowerFactor(factors, vector);
  private final UpperFactor upper = new UpperFactor(factors, vector);
  private final RowEtas etas = new RowEtas(vector);
  private final EntryList spike = new EntryList();
  private final EntryList inverseRow = new EntryList();
  private final EntryList unusedRow = new EntryList();
  private final IntArrayList repairs = new IntArrayList();

  /** The name of each state that taking back updates can reach, the fresh factorisation first. */
  private final LongArrayList versions = new LongArrayList();

  private long lastVersion;
  private int size;
  private int updateLimit;
  private int freshUpperSize;
  private long buildTicks;
  private double updateOverhead;

  /** Creates a factorisation that charges {@code work}. */
  public SparseLu(WorkCounter work) {
    this.work = work;
  }

  @Override
  public IntArrayList factorize(BasisColumns basis, double threshold) {
    size = basis.rowCount();
    updateLimit = Math.min(LARGEST_UPDATE_LIMIT, BASE_UPDATE_LIMIT + size / ROWS_PER_EXTRA_UPDATE);
    int slotCapacity = size + updateLimit;
    factors.reset(size, slotCapacity);
    IntArrayList kernelPositions = singletons.run(basis);
    long ticks = kernelPositions.isEmpty() ? 0 : kernel.run(basis, kernelPositions, threshold);
    repair(kernelPositions);
    factors.finish();
    vector.reserve(slotCapacity);
    inverseRow.reserve(slotCapacity);
    unusedRow.reserve(slotCapacity);
    spike.reserve(slotCapacity + 1);
    lower.load();
    upper.load(slotCapacity);
    etas.reset(size, slotCapacity);
    versions.clear();
    versions.add(++lastVersion);
    freshUpperSize = factors.upper.size();
    buildTicks = 300 + ticks + 25L * size + 14L * (freshUpperSize + factors.lower.size());
    updateOverhead = 0;
    work.add(buildTicks);
    return repairs;
  }

  /** Gives each column that found no pivot the logical of a row that found none. */
  private void repair(IntArrayList kernelPositions) {
    repairs.clear();
    int row = 0;
    for (int k = 0; factors.slotCount < size; k++) {
      int position = kernelPositions.getInt(k);
      if (factors.slotOfPosition[position] == Factors.NONE) {
        while (factors.slotOfRow[row] != Factors.NONE) {
          row++;
        }
        factors.addPivot(row, position, 1);
        repairs.add(position);
        repairs.add(row);
      }
    }
  }

  @Override
  public void ftran(IndexedVector rhs) {
    forward(rhs, false, work);
  }

  @Override
  public void ftran(IndexedVector rhs, WorkCounter payer) {
    forward(rhs, false, payer);
  }

  @Override
  public void ftranEntering(IndexedVector column) {
    forward(column, true, work);
  }

  @Override
  public void btran(IndexedVector rhs) {
    backward(rhs, 0, unusedRow);
  }

  @Override
  public void btranLeaving(int position, IndexedVector row) {
    row.clear();
    row.add(position, 1);
    backward(row, factors.slotOfPosition[position], inverseRow);
  }

  @Override
  public void update(int position, double pivot) {
    int oldSlot = factors.slotOfPosition[position];
    double inversePivot = factors.inversePivot[oldSlot];
    etas.append(oldSlot, inversePivot, inverseRow);
    upper.replace(oldSlot, spike, pivot / inversePivot);
    versions.add(++lastVersion);
    work.add(40 + 7L * spike.size() + 2L * inverseRow.size());
  }

  @Override
  public int updateCount() {
    return etas.count();
  }

  @Override
  public boolean isWorn(long callerTicks) {
    return etas.count() >= updateLimit || updateOverhead > buildTicks + callerTicks;
  }

  @Override
  public long version() {
    return versions.getLong(etas.count());
  }

  @Override
  public boolean revertTo(long version) {
    int target = versions.size() - 1;
    while (target >= 0 && versions.getLong(target) > version) {
      target--;
    }
    if (target < 0 || versions.getLong(target) != version) {
      return false;
    }
    int upperSize = factors.upper.size();
    double keptShare = (target + 1.0) / versions.size();
    updateOverhead *= keptShare * keptShare;
    while (etas.count() > target) {
      etas.removeLast(upper);
    }
    versions.size(target + 1);
    work.add(20 + 2L * (upperSize - factors.upper.size()));
    return true;
  }

  private boolean isHypersparse(IndexedVector rhs) {
    return rhs.density() < HYPERSPARSE_DENSITY && rhs.count() < HYPERSPARSE_DENSITY * size;
  }

  private void forward(IndexedVector rhs, boolean keepSpike, WorkCounter payer) {
    boolean sparse = isHypersparse(rhs);
    vector.load(rhs, factors.slotOfRow, sparse);
    if (sparse) {
      lower.solveSparse();
      etas.applySparse(rhs.density());
      if (keepSpike) {
        keepMarkedSpike();
      }
      upper.solveSparse(rhs);
    } else {
      lower.solveDense();
      etas.applyByRows(false);
      if (keepSpike) {
        keepDenseSpike();
      }
      upper.solveDense(rhs);
    }
    payer.add(solveTicks(sparse));
  }

  private void backward(IndexedVector rhs, int firstSlot, EntryList upperResult) {
    boolean sparse = isHypersparse(rhs);
    vector.load(rhs, factors.slotOfPosition, sparse);
    if (sparse) {
      upper.solveTransposedSparse(firstSlot, upperResult);
      etas.applyTransposed(true);
      lower.solveTransposedSparse(rhs);
    } else {
      upper.solveTransposedDense(firstSlot, upperResult);
      etas.applyTransposed(false);
      lower.solveTransposedDense(rhs);
    }
    work.add(solveTicks(sparse));
  }

  private void keepDenseSpike() {
    double[] values = vector.values;
    int[] spikeSlots = spike.indices();
    double[] spikeValues = spike.values();
    int count = 0;
    for (int slot = 0; slot < factors.slotCount; slot++) {
      spikeSlots[count] = slot;
      spikeValues[count] = values[slot];
      count += (int) (Double.doubleToRawLongBits(TINY - Math.abs(values[slot])) >>> 63);
    }
    spike.resize(count);
  }

  private void keepMarkedSpike() {
    spike.clear();
    int lastWord = (factors.slotCount - 1) >> 6;
    for (int word = 0; word <= lastWord; word++) {
      for (long bits = vector.marks[word]; bits != 0; bits &= bits - 1) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (Math.abs(vector.values[slot]) > TINY) {
          spike.add(slot, vector.values[slot]);
        }
      }
    }
  }

  /** Returns the cost of the solve that has just ended. */
  private long solveTicks(boolean sparse) {
    long entries = lower.entriesRead + upper.entriesRead + etas.entriesRead;
    double addedShare = 1 - (freshUpperSize + size) / (factors.upper.size() + size + 1e-9);
    updateOverhead += etas.entriesRead + addedShare * upper.entriesRead;
    lower.entriesRead = 0;
    upper.entriesRead = 0;
    etas.entriesRead = 0;
    return 30 + (sparse ? 2 * entries + size / 32 : 3 * entries / 2 + 3L * factors.slotCount);
  }
}
