package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import org.parabb.model.numerics.IntegralScaling;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.postsolve.Line;

/**
 * In an equation {@code a x + rest = b} of integers with coprime coefficients, let g divide all of
 * the rest. Then {@code a x = b} modulo g has one solution r, and x becomes {@code g x' + r}. In an
 * equation of two columns this gives the other a unit coefficient, so that it can be substituted.
 */
final class ResidueClasses extends RowReduction {
  /** Beyond this, a transformed column's coefficients would be too large for the LP. */
  private static final double LARGEST_COEFFICIENT = 1e5;

  private long[] divisorFrom = new long[0];

  ResidueClasses(Editor editor) {
    super(editor, "residue-classes", Tier.MEDIUM);
  }

  /** Confines an integer column to a residue class, as far as it may be changed. */
  static void confine(Editor editor, int column, long modulus, long residue) {
    double lower = editor.problem().lower(column);
    double upper = editor.problem().upper(column);
    lower = modulus * Math.ceil((lower - residue) / modulus) + residue;
    upper = modulus * Math.floor((upper - residue) / modulus) + residue;
    editor.tighten(column, lower, upper);
    if (lower < upper
        && editor.permissions().mayRemove(column)
        && modulus * Math.max(1, editor.problem().matrix().largestInColumn(column))
            <= LARGEST_COEFFICIENT) {
      editor.transform(column, (double) modulus, (double) residue);
    }
  }

  @Override
  void reduce(int row) {
    if (!Integrality.isDiophantine(problem, row) || hasTwoUnits(row)) {
      return;
    }
    Line line = editor.rowLine(row, END);
    int length = line.length();
    editor.work().add(40L * length);
    divisorFrom = LongArrays.grow(divisorFrom, length + 1);
    divisorFrom[length] = 0;
    for (int k = length - 1; k >= 0; k--) {
      divisorFrom[k] = IntegralScaling.gcd((long) Math.abs(line.values()[k]), divisorFrom[k + 1]);
    }
    long divisorBefore = 0;
    for (int k = 0; k < length && divisorFrom[0] == 1; k++) {
      long modulus = IntegralScaling.gcd(divisorBefore, divisorFrom[k + 1]);
      long value = (long) line.values()[k];
      if (modulus > 1) {
        long inverse =
            BigInteger.valueOf(value).modInverse(BigInteger.valueOf(modulus)).longValue();
        long residue = Math.floorMod(inverse * (long) problem.rowUpper(row), modulus);
        confine(editor, line.indices()[k], modulus, residue);
        return;
      }
      divisorBefore = IntegralScaling.gcd(Math.abs(value), divisorBefore);
    }
  }

  private boolean hasTwoUnits(int row) {
    int units = 0;
    for (int entry = matrix.firstInRow(row);
        entry != END && units < 2;
        entry = matrix.nextInRow(entry)) {
      units += Math.abs(matrix.value(entry)) == 1 ? 1 : 0;
    }
    return units == 2;
  }
}
