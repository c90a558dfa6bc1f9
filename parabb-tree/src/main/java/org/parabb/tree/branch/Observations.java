package org.parabb.tree.branch;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.parabb.conflict.Sides;

/** Sums and counts for some sides. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record Observations(int[] sides, double[] sums, int[] counts) {
  /** Renumbers the columns, dropping those with a negative number, and lowers counts to a cap. */
  Observations renumber(IntUnaryOperator newColumn, int largestCount) {
    int size = 0;
    Observations result = new Observations(sides.clone(), sums.clone(), counts.clone());
    for (int k = 0; k < sides.length; k++) {
      int column = newColumn.applyAsInt(Sides.column(sides[k]));
      if (column >= 0) {
        result.sides[size] = Sides.isUpper(sides[k]) ? Sides.upper(column) : Sides.lower(column);
        result.counts[size] = Math.min(counts[k], largestCount);
        result.sums[size] = sums[k] * result.counts[size] / counts[k];
        size++;
      }
    }
    return new Observations(
        Arrays.copyOf(result.sides, size),
        Arrays.copyOf(result.sums, size),
        Arrays.copyOf(result.counts, size));
  }
}
