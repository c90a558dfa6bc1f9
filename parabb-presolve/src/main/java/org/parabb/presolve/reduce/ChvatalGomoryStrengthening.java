package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;

/**
 * Replaces an inequality of integers by one of its Chvatal-Gomory cuts that implies it.
 *
 * <p>With each column measured from a bound, the row is {@code a' x >= b} for {@code x >= 0}: a
 * covering row if all of a and b are positive, a packing row if all are negative. For any {@code s
 * > 0}, {@code ceil(s a)' x >= ceil(s b)} is valid, and it implies the row if no coefficient grows
 * relative to the right-hand side. The values of s that are tried put a small multiple of a half on
 * the largest or the smallest coefficient. All arithmetic is exact.
 */
final class ChvatalGomoryStrengthening extends RowReduction {
  private static final int MOST_HALVES = 10;

  /** Up to here, the products that are compared fit a long. */
  private static final double LARGEST_NUMBER = 1e8;

  /**
   * A row times {@code side} is a lower bound; its coefficients are given the sign {@code form}.
   */
  private record View(int row, int side, int form, long rhs) {}

  ChvatalGomoryStrengthening(Editor editor) {
    super(editor, "chvatal-gomory-strengthening", Tier.MEDIUM);
  }

  @Override
  void reduce(int row) {
    if (!problem.isOneSided(row)) {
      return;
    }
    long smallest = Long.MAX_VALUE;
    long largest = 0;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (!Integrality.isWholeTerm(problem, entry)) {
        return;
      }
      smallest = Math.min(smallest, size(entry));
      largest = Math.max(largest, size(entry));
    }
    if (smallest >= largest || largest > LARGEST_NUMBER) {
      return;
    }
    boolean hasLower = Double.isFinite(problem.rowLower(row));
    int side = hasLower ? 1 : -1;
    double bound = hasLower ? problem.rowLower(row) : problem.rowUpper(row);
    for (int form = 1; form >= -1; form -= 2) {
      double rhs = side * (bound - (side == form ? activities.min(row) : activities.max(row)));
      if (form * rhs > 0 && Math.abs(rhs) <= LARGEST_NUMBER && rhs == Math.rint(rhs)) {
        View view = new View(row, side, form, (long) rhs);
        for (int halves = 1; halves <= MOST_HALVES; halves++) {
          if (strengthen(view, halves, 2 * largest) || strengthen(view, halves, 2 * smallest)) {
            return;
          }
        }
      }
    }
  }

  private long size(int entry) {
    return (long) Math.abs(matrix.value(entry));
  }

  private static long roundUp(long value, long numerator, long denominator) {
    return -Math.floorDiv(-value * numerator, denominator);
  }

  private boolean strengthen(View view, long numerator, long denominator) {
    long newRhs = roundUp(view.rhs, numerator, denominator);
    if (newRhs == 0 || !isStronger(view, numerator, denominator, newRhs)) {
      return false;
    }
    double bound = (double) view.side * newRhs;
    for (int entry = matrix.firstInRow(view.row); entry != END; entry = matrix.nextInRow(entry)) {
      int column = matrix.column(entry);
      double value = matrix.value(entry);
      long newSize = Math.abs(roundUp(view.form * size(entry), numerator, denominator));
      double newValue = Math.signum(value) * newSize;
      boolean fromLower = view.side * view.form * value > 0;
      bound += newValue * (fromLower ? problem.lower(column) : problem.upper(column));
      problem.setCoefficient(entry, newValue);
    }
    problem.setRowBounds(
        view.row,
        Inexact.exact(view.side > 0 ? bound : Double.NEGATIVE_INFINITY),
        Inexact.exact(view.side > 0 ? Double.POSITIVE_INFINITY : bound));
    return true;
  }

  private boolean isStronger(View view, long numerator, long denominator, long newRhs) {
    boolean strictly = false;
    for (int entry = matrix.firstInRow(view.row); entry != END; entry = matrix.nextInRow(entry)) {
      long value = view.form * size(entry);
      long after = roundUp(value, numerator, denominator) * Math.abs(view.rhs);
      long before = value * Math.abs(newRhs);
      if (after > before) {
        return false;
      }
      strictly |= after < before;
    }
    return strictly;
  }
}
