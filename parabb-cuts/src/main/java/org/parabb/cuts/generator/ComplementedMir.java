package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import org.parabb.model.core.WorkCounter;

/**
 * Complemented mixed-integer rounding (Marchand and Wolsey). For a divisor d, with f the fraction
 * of b / d, a {@link BaseRow} implies
 *
 * <pre>
 *   sum of F(a[j]) z[j] - s &lt;= F(b),   F(a) = d ((1 - f) floor(a / d) + max(0, frac(a / d) - f))
 * </pre>
 *
 * <p>The search tries the coefficients of the interior terms as divisors, then halves the best, and
 * then complements interior terms one at a time. A trial reads the terms at zero only if the
 * interior ones leave it a chance to be the best.
 */
final class ComplementedMir {
  /** A fraction nearer to an integer gives a shallow cut, or one that magnifies errors. */
  private static final double LEAST_FRACTION = 0.01;

  private static final int MOST_DIVISORS = 8;
  private static final int HALVINGS = 3;
  private static final int MOST_FLIPS = 12;

  /** Divisors within this ratio of each other give the same cut. */
  private static final double SAME_DIVISOR = 1e-6;

  /** A trial must gain this factor, so that rounding errors do not choose among equals. */
  private static final double IMPROVEMENT = 1 + 1e-6;

  private final BaseRow row;
  private final double[] tried = new double[MOST_DIVISORS + 2];
  private boolean[] flipped = new boolean[0];
  private int triedCount;
  private double limit;
  private double bestDivisor;
  private double bestEfficacy;
  private long ticks;

  ComplementedMir(BaseRow row) {
    this.row = row;
  }

  /** Offers the best rounding that the search finds. */
  void separate(BaseCut cut, WorkCounter work) {
    flipped = BooleanArrays.grow(flipped, row.size, 0);
    limit = row.limit;
    bestEfficacy = 0;
    ticks = 0;
    searchDivisors();
    if (bestEfficacy > 0) {
      double divisor = bestDivisor;
      for (int halving = 1; halving <= HALVINGS; halving++) {
        improves(divisor / (1 << halving));
      }
      searchFlips();
      if (bestEfficacy > cut.efficacy()) {
        write(cut);
        cut.offerDraft(work);
      }
      for (int term = 0; term < row.interiorCount; term++) {
        flipped[term] = false;
      }
    }
    work.add(ticks);
  }

  private void searchDivisors() {
    triedCount = 0;
    double largest = 0;
    for (int term = 0; term < row.interiorCount; term++) {
      double divisor = Math.abs(row.coefficients[term]);
      largest = Math.max(largest, divisor);
      if (triedCount < MOST_DIVISORS) {
        tryOnce(divisor);
      }
    }
    // Multipliers are chosen for the divisor one; a divisor above all coefficients acts as a cover.
    tryOnce(1);
    tryOnce(largest + 1);
    ticks += Ticks.ROUNDING * row.interiorCount;
  }

  private void tryOnce(double divisor) {
    for (int k = 0; k < triedCount; k++) {
      if (Math.abs(tried[k] - divisor) <= SAME_DIVISOR * divisor) {
        return;
      }
    }
    tried[triedCount++] = divisor;
    improves(divisor);
  }

  private void searchFlips() {
    for (int term = 0; term < Math.min(row.interiorCount, MOST_FLIPS); term++) {
      double shift = row.coefficients[term] * row.ranges[term];
      if (Math.abs(shift) * BaseRow.RELATIVE_NOISE < row.noise) {
        double before = limit;
        flipped[term] = true;
        limit -= shift;
        if (!improves(bestDivisor)) {
          flipped[term] = false;
          limit = before;
        }
      }
    }
  }

  private boolean improves(double divisor) {
    double efficacy = efficacy(divisor);
    if (efficacy > IMPROVEMENT * bestEfficacy) {
      bestEfficacy = efficacy;
      bestDivisor = divisor;
      return true;
    }
    return false;
  }

  /** Returns a rounding's efficacy, or zero if it is unsafe or cannot be the best. */
  private double efficacy(double divisor) {
    ticks += Ticks.ROW;
    double scale = 1 / divisor;
    double whole = Math.floor(limit * scale);
    double fraction = limit * scale - whole;
    double margin = Math.min(fraction, 1 - fraction);
    if (margin < LEAST_FRACTION || margin * divisor < 2 * row.noise) {
      return 0;
    }
    double violation = -(1 - fraction) * whole - scale * row.continuousValue;
    double squares = scale * scale * row.continuousSquares;
    for (int term = 0; term < row.interiorCount; term++) {
      boolean flip = flipped[term];
      double rounded = round((flip ? -scale : scale) * row.coefficients[term], fraction);
      violation += rounded * (flip ? row.ranges[term] - row.values[term] : row.values[term]);
      squares += rounded * rounded;
    }
    ticks += Ticks.ROUNDING * row.interiorCount;
    if (violation * divisor <= row.noise || violation <= bestEfficacy * Math.sqrt(squares)) {
      return 0;
    }
    for (int term = row.interiorCount; term < row.size; term++) {
      if (row.coefficients[term] < 0) {
        double rounded = round(scale * row.coefficients[term], fraction);
        squares += rounded * rounded;
      }
    }
    ticks += Ticks.SCAN * (row.size - row.interiorCount);
    return violation / Math.sqrt(squares);
  }

  private void write(BaseCut cut) {
    double whole = Math.floor(limit / bestDivisor);
    double fraction = limit / bestDivisor - whole;
    cut.startDraft();
    cut.addToLimit(bestDivisor * (1 - fraction) * whole);
    for (int term = 0; term < row.size; term++) {
      double scaled = row.coefficients[term] / (flipped[term] ? -bestDivisor : bestDivisor);
      cut.set(term, bestDivisor * round(scaled, fraction), flipped[term]);
    }
    ticks += Ticks.ROUNDING * row.size;
  }

  /** Returns F(value) for the divisor one. It is continuous, so the floor needs no tolerance. */
  static double round(double value, double fraction) {
    double whole = Math.floor(value);
    double excess = value - whole - fraction;
    return (1 - fraction) * whole + (excess > 0 ? excess : 0);
  }
}
