package org.parabb.cuts.modular;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.modular.IntegralRows.Row;
import org.parabb.model.numerics.IntegralScaling;

/**
 * Sums {@link IntegralRows} with positive integer multipliers to {@code a' y <= b}, and proposes
 * the Chvatal-Gomory cut
 *
 * <pre>
 *   sum of floor(a[j] / k) y[j] &lt;= floor(b / k).
 * </pre>
 *
 * <p>All arithmetic is on integers, so the cut is valid whatever chose the multipliers.
 */
final class RoundedSum {
  /** A cut with a larger coefficient is too ill-conditioned to help. */
  private static final long LARGEST_COEFFICIENT = 100_000;

  /** Doubles hold integers of this size exactly, with room for the tolerances. */
  private static final long LARGEST_LIMIT = 1_000_000_000L;

  /** A dense cut slows every later pivot by more than it is likely to gain. */
  private static final int COLUMNS_PER_CUT_ENTRY = 10;

  private static final int EXTRA_CUT_ENTRIES = 30;

  /** Sums come best first, so after this many useless ones in a row the rest are no better. */
  private static final int PATIENCE = 10;

  private final SeparationView view;
  private final ShiftedColumns shifts;
  private final long[] sums;
  private final boolean[] listed;
  private final IntArrayList columns = new IntArrayList();
  private final IntArrayList cutColumns = new IntArrayList();
  private final DoubleArrayList cut = new DoubleArrayList();
  private long limit;
  private int failures;

  RoundedSum(SeparationView view, ShiftedColumns shifts) {
    this.view = view;
    this.shifts = shifts;
    sums = new long[shifts.count()];
    listed = new boolean[shifts.count()];
    view.work().add(shifts.count());
  }

  void add(Row row, int multiplier) {
    for (int k = 0; k < row.columns().length; k++) {
      int column = row.columns()[k];
      if (!listed[column]) {
        listed[column] = true;
        columns.add(column);
      }
      sums[column] += (long) multiplier * row.coefficients()[k];
    }
    limit += multiplier * row.limit();
    view.work().add(15 + 3L * row.columns().length);
  }

  /** Proposes the sum divided by {@code modulus} and rounded, and starts a new sum. */
  void propose(int modulus) {
    long cutLimit = Math.floorDiv(limit, modulus);
    long divisor = 0;
    boolean isUsable = true;
    cutColumns.clear();
    cut.clear();
    for (int k = 0; k < columns.size(); k++) {
      int column = columns.getInt(k);
      long rounded = Math.floorDiv(sums[column], modulus);
      boolean mayRound = shifts.distance(column) < Double.POSITIVE_INFINITY;
      isUsable &= mayRound || rounded * modulus == sums[column];
      isUsable &= Math.abs(rounded) <= LARGEST_COEFFICIENT;
      if (rounded != 0) {
        long coefficient = rounded * shifts.direction(column);
        cutColumns.add(column);
        cut.add((double) coefficient);
        cutLimit += coefficient * shifts.origin(column);
        divisor = divisor == 1 ? 1 : IntegralScaling.gcd(Math.abs(rounded), divisor);
      }
      sums[column] = 0;
      listed[column] = false;
    }
    view.work().add(50 + 12L * columns.size());
    columns.clear();
    limit = 0;
    isUsable &= cutLimit >= -LARGEST_LIMIT && cutLimit <= LARGEST_LIMIT;
    isUsable &= cut.size() <= EXTRA_CUT_ENTRIES + shifts.count() / COLUMNS_PER_CUT_ENTRY;
    failures = isUsable && proposeReduced(cutLimit, Math.max(1, divisor)) ? 0 : failures + 1;
  }

  /** Returns whether the budget is spent, or the latest sums have all been useless. */
  boolean shouldStop() {
    return failures >= PATIENCE || view.work().isExhausted();
  }

  /** Divides the cut by its coefficients' common divisor, which rounds the limit once more. */
  private boolean proposeReduced(long cutLimit, long divisor) {
    for (int k = 0; k < cut.size() && divisor > 1; k++) {
      cut.elements()[k] /= (double) divisor;
    }
    return view.addCut(
        cutColumns.elements(),
        cut.elements(),
        cut.size(),
        (double) Math.floorDiv(cutLimit, divisor));
  }
}
