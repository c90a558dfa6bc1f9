package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.model.numerics.IntegralScaling;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;

/**
 * Let the largest terms of {@code a' x <= b} be integers whose coefficients have the divisor g. If
 * the other terms, whatever their values, leave room for the same multiple of g, they never matter:
 * they are dropped and b becomes that multiple. So {@code 15x + 15y + 3z + 2w <= 26} on binaries is
 * {@code 15x + 15y <= 15}. The integer points stay, and the relaxation shrinks.
 */
final class NegligibleTerms extends RowReduction {
  private final IntArrayList large = new IntArrayList();

  NegligibleTerms(Editor editor) {
    super(editor, "negligible-terms", Tier.MEDIUM);
  }

  @Override
  void reduce(int row) {
    if (!problem.isOneSided(row) || !collectLargeTerms(row)) {
      return;
    }
    int[] entries = large.elements();
    IntArrays.mergeSort(entries, 0, large.size(), (a, b) -> Double.compare(size(b), size(a)));
    editor.work().add(60L * large.size());
    int side = Double.isFinite(problem.rowUpper(row)) ? 1 : -1;
    int kept = 0;
    long divisor = 0;
    while (kept < large.size() && divisor != 1) {
      divisor = IntegralScaling.gcd((long) size(entries[kept++]), divisor);
      // A term that is as large as the divisor cannot be dropped.
      boolean restIsSmall = kept == large.size() || size(entries[kept]) < divisor;
      if (restIsSmall
          && kept < matrix.rowLength(row)
          && dropBelow(row, side, size(entries[kept - 1]), divisor)) {
        return;
      }
    }
  }

  /** Lists the whole terms, and returns whether they and the others differ enough in size. */
  private boolean collectLargeTerms(int row) {
    large.clear();
    double largest = 0;
    double leastRange = Double.POSITIVE_INFINITY;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (Integrality.isWholeTerm(problem, entry)) {
        large.add(entry);
        largest = Math.max(largest, size(entry));
      }
      leastRange = Math.min(leastRange, activities.maxTerm(entry) - activities.minTerm(entry));
    }
    return leastRange < largest;
  }

  private double size(int entry) {
    return Math.abs(matrix.value(entry));
  }

  private boolean isKept(int entry, double threshold) {
    return size(entry) >= threshold && Integrality.isWholeTerm(problem, entry);
  }

  private boolean dropBelow(int row, int side, double threshold, long divisor) {
    double leastRoom = side > 0 ? problem.rowUpper(row) : -problem.rowLower(row);
    double mostRoom = leastRoom;
    double noise = Activities.noise(leastRoom);
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (!isKept(entry, threshold)) {
        leastRoom -= side > 0 ? activities.maxTerm(entry) : -activities.minTerm(entry);
        mostRoom -= side > 0 ? activities.minTerm(entry) : -activities.maxTerm(entry);
      }
    }
    double error = activities.room(row, side).error();
    double bound =
        divisor * Math.floor((mostRoom + Tolerances.FEASIBILITY + noise + error) / divisor);
    if (bound > leastRoom + noise) {
      return false;
    }
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (!isKept(entry, threshold)) {
        problem.setCoefficient(entry, 0);
      }
    }
    problem.setRowBounds(
        row,
        Inexact.exact(side > 0 ? Double.NEGATIVE_INFINITY : -bound),
        Inexact.exact(side > 0 ? bound : Double.POSITIVE_INFINITY));
    return true;
  }
}
