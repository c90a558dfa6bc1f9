package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.CompensatedSum;
import org.parabb.model.numerics.Tolerances;

/**
 * Makes a valid inequality fit for an LP, or rejects it. Coefficients of integers are strengthened,
 * tiny ones are removed, a long cut is thinned, and the rest is scaled: to small integers with a
 * rounded limit if it can be, and else by a power of two.
 *
 * <p>Whenever a coefficient changes, the limit grows by the most that this can add within the
 * column's bounds; at the end it grows by a bound on its own rounding error.
 */
final class CutFinisher {
  /** The least ratio of two coefficients of a cut. */
  private static final double LEAST_RATIO = 1e-6;

  /** With the largest coefficient near one, a larger limit drowns the LP's tolerance. */
  private static final double LARGEST_LIMIT = 1e8;

  /** A few units in the last place, for each term that went into the limit. */
  private static final double LIMIT_ERROR = 1e-15;

  private static final double LEAST_VIOLATION = 10 * Tolerances.FEASIBILITY;

  private static final double LARGEST_INTEGER = 1000;
  private static final int LARGEST_DENOMINATOR = 12;

  /** Scaled coefficients this near to integers are moved there. */
  private static final double NEAR_INTEGER = 1e-8;

  private final EntryList entries = new EntryList();
  private final CompensatedSum limit = new CompensatedSum();
  private double[] droppable = new double[0];
  private double magnitude;

  /** Proposes {@code form <= 0} to the sink, and returns whether it was kept. */
  boolean finish(LinearForm form, LpSnapshot lp, WorkCounter work, CutSink sink) {
    work.add(4 * Ticks.ROW + 8 * Ticks.SCAN * form.size());
    gather(form, lp);
    strengthen(lp);
    if (!removeTiny(lp) || !thin(lp, work) || entries.size() == 0) {
      return false;
    }
    double safeLimit = limit.value() + LIMIT_ERROR * magnitude;
    double factor = integralFactor(lp);
    if (factor > 0) {
      safeLimit = scaleToIntegers(lp, factor, safeLimit);
    } else {
      safeLimit = scaleByPowerOfTwo(safeLimit);
    }
    double violation = -safeLimit;
    for (int entry = 0; entry < entries.size(); entry++) {
      violation += entries.value(entry) * lp.values()[entries.index(entry)];
    }
    return Math.abs(safeLimit) <= LARGEST_LIMIT
        && violation > LEAST_VIOLATION
        && sink.offer(entries.indices(), entries.values(), entries.size(), safeLimit);
  }

  private void gather(LinearForm form, LpSnapshot lp) {
    entries.clear();
    limit.reset(-form.constant());
    magnitude = form.constantMagnitude();
    for (int entry = 0; entry < form.size(); entry++) {
      int column = form.variable(entry);
      double coefficient = form.coefficient(column);
      if (lp.lower()[column] == lp.upper()[column]) {
        shiftLimit(-coefficient, lp.lower()[column]);
      } else if (coefficient != 0) {
        entries.add(column, coefficient);
      }
    }
  }

  /** No integer needs a coefficient above the most by which the cut can be violated. */
  private void strengthen(LpSnapshot lp) {
    double overshoot = -limit.value();
    double terms = magnitude;
    for (int entry = 0; entry < entries.size(); entry++) {
      double value = entries.value(entry);
      double most = value * maximiser(lp, entries.index(entry), value);
      overshoot += most;
      terms += Math.abs(most);
    }
    // The sum is not compensated, so it is trusted only where little of it has cancelled.
    if (overshoot <= LEAST_RATIO * terms) {
      return;
    }
    overshoot += LIMIT_ERROR * terms;
    for (int entry = 0; entry < entries.size(); entry++) {
      int column = entries.index(entry);
      double value = entries.value(entry);
      if (Math.abs(value) > overshoot && lp.problem().integer()[column]) {
        entries.values()[entry] = Math.copySign(overshoot, value);
        shiftLimit(entries.value(entry) - value, maximiser(lp, column, value));
      }
    }
  }

  /** Moves each tiny coefficient to zero or, where no bound allows that, away from it. */
  private boolean removeTiny(LpSnapshot lp) {
    double least = LEAST_RATIO * largest();
    for (int entry = entries.size() - 1; entry >= 0; entry--) {
      double value = entries.value(entry);
      if (Math.abs(value) < least
          && !change(lp, entry, 0)
          && !change(lp, entry, Math.copySign(least, value))) {
        return false;
      }
    }
    return true;
  }

  /** Shortens a long cut by its smallest terms among those whose loss costs no violation. */
  private boolean thin(LpSnapshot lp, WorkCounter work) {
    int surplus = entries.size() - lp.longestCut();
    if (surplus <= 0) {
      return true;
    }
    droppable = DoubleArrays.grow(droppable, entries.size(), 0);
    int count = 0;
    for (int entry = 0; entry < entries.size(); entry++) {
      if (isAtMinimum(lp, entry)) {
        droppable[count++] = Math.abs(entries.value(entry));
      }
    }
    if (count < surplus) {
      return false;
    }
    DoubleArrays.quickSort(droppable, 0, count);
    work.add(2 * Ticks.SORT * count);
    double threshold = droppable[surplus - 1];
    for (int entry = entries.size() - 1; entry >= 0 && surplus > 0; entry--) {
      if (Math.abs(entries.value(entry)) <= threshold && isAtMinimum(lp, entry)) {
        change(lp, entry, 0);
        surplus--;
      }
    }
    return true;
  }

  private boolean isAtMinimum(LpSnapshot lp, int entry) {
    int column = entries.index(entry);
    double minimiser = maximiser(lp, column, -entries.value(entry));
    return Math.abs(lp.values()[column] - minimiser) <= Tolerances.FEASIBILITY;
  }

  /** Returns a factor that makes a cut on integers nearly integral and small, or zero. */
  private double integralFactor(LpSnapshot lp) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int entry = 0; entry < entries.size(); entry++) {
      if (!lp.problem().integer()[entries.index(entry)]) {
        return 0;
      }
      smallest = Math.min(smallest, Math.abs(entries.value(entry)));
    }
    double factor = 1 / smallest;
    double largestFactor = LARGEST_INTEGER / largest();
    for (int entry = 0; entry < entries.size() && factor <= largestFactor; entry++) {
      factor *= denominator(factor * entries.value(entry));
    }
    if (factor > largestFactor) {
      return 0;
    }
    for (int entry = 0; entry < entries.size(); entry++) {
      if (roundingCost(lp, entry, factor) == Double.POSITIVE_INFINITY) {
        return 0;
      }
    }
    return factor;
  }

  private static double denominator(double value) {
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      if (Math.abs(denominator * value - Math.rint(denominator * value)) <= NEAR_INTEGER) {
        return denominator;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the most that rounding a scaled coefficient can add to the left side. */
  private double roundingCost(LpSnapshot lp, int entry, double factor) {
    double scaled = factor * entries.value(entry);
    double change = Math.rint(scaled) - scaled;
    return Math.abs(change) <= LIMIT_ERROR * Math.abs(scaled)
        ? 0
        : change * maximiser(lp, entries.index(entry), change);
  }

  private double scaleToIntegers(LpSnapshot lp, double factor, double safeLimit) {
    double scaledLimit = factor * safeLimit;
    for (int entry = 0; entry < entries.size(); entry++) {
      scaledLimit += roundingCost(lp, entry, factor);
      entries.values()[entry] = Math.rint(factor * entries.value(entry));
    }
    // Rounding down magnifies any error to a whole unit, so it forgives far more than is expected.
    return Math.floor(scaledLimit + LEAST_VIOLATION + BaseRow.RELATIVE_NOISE * factor * magnitude);
  }

  private double scaleByPowerOfTwo(double safeLimit) {
    double factor = Math.scalb(1.0, -Math.getExponent(largest()));
    for (int entry = 0; entry < entries.size(); entry++) {
      entries.values()[entry] *= factor;
    }
    return factor * safeLimit;
  }

  /** Changes a coefficient if the column's bound allows it; zero removes the entry. */
  private boolean change(LpSnapshot lp, int entry, double value) {
    double change = value - entries.value(entry);
    double bound = maximiser(lp, entries.index(entry), change);
    if (Double.isInfinite(bound)) {
      return false;
    }
    shiftLimit(change, bound);
    entries.values()[entry] = value;
    if (value == 0) {
      entries.swapRemove(entry);
    }
    return true;
  }

  private void shiftLimit(double coefficient, double bound) {
    if (bound != 0) {
      limit.addProduct(coefficient, bound);
      magnitude += Math.abs(coefficient * bound);
    }
  }

  private double largest() {
    double largest = 0;
    for (int entry = 0; entry < entries.size(); entry++) {
      double size = Math.abs(entries.value(entry));
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  private static double maximiser(LpSnapshot lp, int column, double coefficient) {
    return coefficient > 0 ? lp.upper()[column] : lp.lower()[column];
  }
}
